import type { Language } from "../../text/language";
import type { Context } from "../context";
import { type Administration, namedIn } from "./administration";

export async function listAdministrations(
  { database }: Context,
  language?: Language,
): Promise<Administration[]> {
  const rows = await database.administration.findMany({ orderBy: { symbol: "asc" } });
  return rows.map((row) => namedIn(language, row));
}
