import { may } from "../../procedure/roles";
import { loadCircular } from "../../records/circular";
import { type CircularSummary, circularSummaryOf } from "../../records/circular-summary";
import type { Language } from "../../text/language";
import type { Context } from "../context";

/** Newest first. */
export async function listCirculars(
  { database, actor }: Context,
  language?: Language,
): Promise<CircularSummary[]> {
  const rows = await database.circular.findMany({
    where: may(actor, "draft") ? {} : { publishedAt: { not: null } },
    orderBy: [{ date: "desc" }, { id: "desc" }],
    select: { id: true },
  });
  const summaries: CircularSummary[] = [];
  for (const { id } of rows)
    summaries.push(circularSummaryOf(await loadCircular(database, actor, id), language));
  return summaries;
}
