import type { Translate } from "../../messages/translator";
import { type Administration, namedIn } from "../../records/administration";
import { type DecisionView, viewDecision } from "../../records/decision";
import { notReplaced } from "../../records/erratum";
import { loadMeeting } from "../../records/meeting";
import { cosignersAfter } from "../../records/submission";
import type { Marker } from "../../redline/redline";
import type { Meeting } from "../../store/generated/client";
import { chooseText, type Language } from "../../text/language";
import type { Context } from "../context";

export interface SummaryItem extends DecisionView {
  readonly rule: string;
  readonly marker: Marker;
  readonly title: string;
  readonly language: Language;
  readonly circular: { readonly id: string; readonly number: string };
  readonly submissions: readonly {
    readonly receipt: string;
    readonly administration: Administration;
    readonly cosigners: readonly Administration[];
  }[];
}

/** `France, co-signed by Germany and Italy` */
export function signatoriesInWords(
  { administration: { name }, cosigners }: SummaryItem["submissions"][number],
  translate: Translate,
): string {
  if (cosigners.length === 0) return name;
  const names = new Intl.ListFormat(translate.locale).format(cosigners.map((each) => each.name));
  return translate("papers.withCosigners", { name, names });
}

/** Part C 1.13: subject, decision, reasons citing the comments, and follow-up. */
export async function summaryOfDecisions(
  { database }: Context,
  number: string,
  wanted?: Language,
): Promise<{ meeting: Meeting; items: SummaryItem[] }> {
  const meeting = await loadMeeting(database, number);
  const decisions = await database.decision.findMany({
    where: { meetingNumber: meeting.number, ...notReplaced },
    orderBy: [
      { revision: { circularId: "asc" } },
      { revision: { annex: "asc" } },
      { revision: { place: "asc" } },
    ],
    include: {
      revision: {
        select: {
          rule: true,
          marker: true,
          circular: { select: { id: true, number: true } },
          texts: { select: { language: true, title: true } },
        },
      },
    },
  });
  const submissions = await database.submission.findMany({
    where: { receipt: { in: decisions.flatMap(({ considered }) => considered) } },
    include: { acts: { orderBy: { number: "asc" } } },
    orderBy: { receipt: "asc" },
  });
  const members = await database.administration.findMany();
  const named = new Map(members.map((row) => [row.symbol, namedIn(wanted, row)]));
  const items = decisions.map(({ revision: { texts, ...revision }, ...decision }) => ({
    ...viewDecision(decision),
    ...revision,
    ...chooseText(texts, wanted),
    submissions: submissions
      .filter(({ receipt }) => decision.considered.includes(receipt))
      .map(({ receipt, administrationSymbol, acts }) => ({
        receipt,
        administration: named.get(administrationSymbol)!,
        cosigners: cosignersAfter(acts).flatMap((symbol) => named.get(symbol) ?? []),
      })),
  }));
  return { meeting, items };
}
