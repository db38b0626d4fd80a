import { demand } from "../../procedure/roles";
import { type Administration, namedIn, type Names } from "../../records/administration";
import { parseRow } from "../../records/json";
import type { Language } from "../../text/language";
import type { Context } from "../context";

export async function listAdministrations(
  { database }: Context,
  language?: Language,
): Promise<Administration[]> {
  const rows = await database.administration.findMany({ orderBy: { symbol: "asc" } });
  return rows.map((row) => namedIn(language, row));
}

export interface Staffing extends Administration {
  readonly names: Names;
  readonly users: number;
  /** With none, the administration cannot submit. */
  readonly focalPoints: number;
}

/** Every administration, with how many accounts it has that are not disabled. */
export async function listStaffing(
  { database, actor }: Context,
  language?: Language,
): Promise<Staffing[]> {
  demand(actor, "manageAccounts");
  const rows = await database.administration.findMany({
    include: { users: { where: { disabledAt: null }, select: { role: true } } },
    orderBy: { symbol: "asc" },
  });
  return rows.map((row) => ({
    ...namedIn(language, row),
    names: parseRow(row).names,
    users: row.users.length,
    focalPoints: row.users.filter(({ role }) => role === "focal-point").length,
  }));
}
