import type { Language } from "../../text/language";
import { compareRuleIds } from "../../text/rule-id";
import { listCirculars } from "../circulars/list";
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
  const { database } = context;
  const rows = await database.forthcomingRule.findMany({ orderBy: { listedAt: "asc" } });
  const revisions = await database.revision.findMany({
    where: { rule: { in: rows.flatMap(({ rule }) => rule ?? []) } },
    select: {
      rule: true,
      circularId: true,
      circular: { select: { publishedAt: true } },
      corrigendum: { select: { publishedAt: true } },
    },
  });
  const circulars = await listCirculars(context);
  return rows
    .map(({ rule, language, meetingNumber, listedAt, ...row }) => {
      const since = revisions.filter(
        (each) =>
          each.rule === rule && (each.corrigendum ?? each.circular).publishedAt! >= listedAt,
      );
      const carrier = circulars.find(
        ({ id, rules }) =>
          since.some(({ circularId }) => circularId === id) &&
          rules.some((each) => each.rule === rule),
      );
      return {
        ...row,
        rule: rule ?? undefined,
        language: language as Language,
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
