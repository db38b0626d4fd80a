import { loadCircular } from "../../records/circular";
import type { Language } from "../../text/language";
import { compareRuleIds } from "../../text/rule-id";
import type { Context } from "../context";

export interface Forthcoming {
  readonly id: string;
  readonly rule?: string;
  readonly subject: string;
  readonly language: Language;
  readonly expectedDate: string;
  readonly meetingNumber?: number;
  readonly changedAt: Date;
  /** The circular that has carried a draft of its Rule since it was listed. */
  readonly circular?: { readonly id: string; readonly number: string };
}

/** The public list of Rules to come (RR 13.12A a), soonest first. */
export async function listForthcoming(context: Context): Promise<Forthcoming[]> {
  const { database, actor } = context;
  const rows = await database.forthcomingRule.findMany({ orderBy: { listedAt: "asc" } });
  const revisions = await database.revision.findMany({
    where: { rule: { in: rows.flatMap(({ rule }) => rule ?? []) } },
    select: {
      rule: true,
      circularId: true,
      circular: { select: { publishedAt: true } },
      corrigendum: { select: { publishedAt: true } },
    },
    orderBy: [{ circular: { date: "desc" } }, { circularId: "desc" }],
  });
  const ids = [...new Set(revisions.map(({ circularId }) => circularId))];
  const circulars = await Promise.all(ids.map((id) => loadCircular(database, actor, id)));
  return rows
    .map(({ rule, language, meetingNumber, listedAt, ...row }) => {
      const since = revisions.filter(
        (each) =>
          each.rule === rule && (each.corrigendum ?? each.circular).publishedAt! >= listedAt,
      );
      const carrier = circulars.find(
        ({ id, revisions: standing }) =>
          since.some(({ circularId }) => circularId === id) &&
          standing.some((each) => each.rule === rule),
      );
      return {
        ...row,
        rule: rule ?? undefined,
        language,
        meetingNumber: meetingNumber ?? undefined,
        circular: carrier && { id: carrier.id, number: carrier.number },
      };
    })
    .sort(
      (first, second) =>
        first.expectedDate.localeCompare(second.expectedDate) ||
        compareRuleIds(first.rule ?? "", second.rule ?? ""),
    );
}
