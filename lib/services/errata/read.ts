import { Refusal } from "../../messages/refusal";
import { may } from "../../procedure/roles";
import { type DecisionView, viewDecision } from "../../records/decision";
import { errataWhere, type ErratumNote } from "../../records/erratum";
import { type CorrectedFact, type CorrectedText, parseRow } from "../../records/json";
import type { Erratum } from "../../store/generated/client";
import { checkRuleId } from "../../text/rule-id";
import type { Context } from "../context";
import { checkInput } from "../input";
import { type Page, pageQuery } from "../page";

export type ErratumSummary = ErratumNote & Pick<Erratum, "rules" | "circularId" | "meetingNumber">;

export interface ErratumView extends ErratumSummary {
  readonly facts: readonly CorrectedFact[];
  readonly redlines: readonly CorrectedText[];
  /** For BR staff. To others the Bureau is the author, as it is of a decision's record. */
  readonly recordedBy?: string;
  readonly circular?: { readonly id: string; readonly number: string };
  /** As it was recorded before this erratum. */
  readonly formerDecision?: DecisionView;
  /** The other errata on the same Rule, or on the same meeting's dates. */
  readonly others: readonly ErratumNote[];
}

/** No erratum or version is numbered 0. */
function numberIn(typed: string | number): number {
  return /^\d{1,9}$/.test(String(typed)) ? Number(typed) : 0;
}

/** Newest first. */
export async function listErrata(
  { database }: Context,
  sent: unknown = {},
): Promise<Page<ErratumSummary>> {
  const { limit, offset } = checkInput(pageQuery, sent);
  const total = await database.erratum.count();
  const items = await database.erratum.findMany({
    omit: { facts: true, redlines: true, idempotencyKey: true, recordedBy: true },
    orderBy: { number: "desc" },
    skip: offset,
    take: limit,
  });
  return { items, total, nextOffset: offset + limit < total ? offset + limit : undefined };
}

export async function readErratum(
  { database, actor }: Context,
  typed: string | number,
): Promise<ErratumView> {
  const number = numberIn(typed);
  const row = await database.erratum.findUnique({
    where: { number },
    omit: { idempotencyKey: true },
  });
  if (!row) throw new Refusal("not-found", "errata.unknown", { number: String(typed) });
  const { recordedBy, ...erratum } = parseRow(row);
  const { kind, rules, circularId, meetingNumber } = erratum;
  const former = circularId
    ? await database.decision.findFirst({
        where: { replaced: { erratumNumber: number }, revision: { circularId } },
        include: { revision: { select: { circular: { select: { id: true, number: true } } } } },
      })
    : null;
  const sameSubject = kind === "meeting" ? { kind, meetingNumber } : { rules: { hasSome: rules } };
  return {
    ...erratum,
    recordedBy: may(actor, "audit") ? recordedBy : undefined,
    circular: former?.revision.circular,
    formerDecision: former ? viewDecision(former) : undefined,
    others: await errataWhere(database, { ...sameSubject, number: { not: number } }),
  };
}

/** For a link to a Rule, or to one version of it, that no longer leads to a text. */
export async function erratumThatWithdrew(
  { database }: Context,
  rule: string,
  version?: string,
): Promise<number | undefined> {
  const number = version === undefined ? undefined : numberIn(version);
  const entry = await database.replacedEntry.findFirst({
    where: { version: { rule: checkRuleId(rule), number } },
    orderBy: { erratumNumber: "desc" },
  });
  return entry?.erratumNumber;
}
