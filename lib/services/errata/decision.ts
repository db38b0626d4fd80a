import { z } from "zod";
import type { Problem } from "../../drafting/problem";
import { checkAll, Refusal } from "../../messages/refusal";
import { approvalDate, isRetroactive } from "../../procedure/application-date";
import { dateOf } from "../../procedure/calendar";
import { approves } from "../../procedure/outcomes";
import { operator } from "../../procedure/roles";
import { loadCircular, lockCircular, revisionOfRule } from "../../records/circular";
import { type Dossier, loadDossier } from "../../records/dossier";
import { meetingNumberInput } from "../../records/meeting";
import { ruleLock, type VersionWithTexts } from "../../records/version";
import type { Transaction } from "../../store/database";
import type { Decision, Meeting } from "../../store/generated/client";
import { lock } from "../../store/lock";
import { applicationDate } from "../board/decision-date";
import { decisionInput } from "../board/decision-input";
import { checkVotes } from "../board/plan-decision";
import { requiredText } from "../input";
import { approvedVersion } from "./approval";
import { type Carried, carryThrough } from "./carry";
import {
  checkSameEntry,
  erratumFields,
  type ErratumPlan,
  factsChanged,
  keepLaterInput,
} from "./plan";
import { planHistory } from "./plan-history";
import { asStored, permanentVersions, type WantedVersion } from "./rewrite";

const { rule, outcome, effectiveDate, reasons, followUp, votes, texts, stillRight } =
  decisionInput.shape;

/** What is left out stays as it is. */
export const decisionErratumInput = erratumFields.extend({
  kind: z.literal("decision"),
  circular: requiredText(100),
  rule,
  meeting: meetingNumberInput
    .optional()
    .describe("Names a deferral. By default, the last decision"),
  outcome: outcome.optional(),
  effectiveDate,
  votes: votes.describe("Null: by consensus"),
  reasons: reasons.optional(),
  followUp,
  texts,
  stillRight,
  keepLater: keepLaterInput,
});

type Input = z.output<typeof decisionErratumInput>;

export function decisionToCorrect({ revision }: Dossier, meeting?: number): Decision {
  const decision = revision.decisions.findLast(
    ({ meetingNumber }) => meeting === undefined || meetingNumber === meeting,
  );
  if (!decision) throw new Refusal("not-found", "errata.noDecision", { rule: revision.rule });
  return decision;
}

/** What followed a deferral was done because of it, so it cannot become something else. */
function checkOutcomeFree(
  { revision }: Dossier,
  before: Decision,
  outcome: Decision["outcome"],
): void {
  if (outcome === before.outcome) return;
  if (before !== revision.decisions.at(-1))
    throw new Refusal("conflict", "errata.decidedSince", undefined, "outcome");
  if (before.revisionId !== revision.id)
    throw new Refusal("conflict", "errata.correctedSince", undefined, "outcome");
}

function correctedDecision(
  dossier: Dossier,
  before: Decision,
  meeting: Meeting | null,
  input: Input,
): Decision {
  const { outcome = before.outcome, votes = before.votes } = input;
  const { reasons = before.reasons, followUp = before.followUp } = input;
  const given = input.effectiveDate === undefined ? before.effectiveDate : input.effectiveDate;
  const onThatDay = { ...dossier, circular: { ...dossier.circular, now: before.decidedAt } };
  const [effectiveDate] = checkAll([
    () => (approves(outcome) ? applicationDate(onThatDay, meeting, given) : null),
    () => checkOutcomeFree(dossier, before, outcome),
    () => checkVotes(votes),
    () => {
      if (input.texts && (outcome !== "approved-with-changes" || outcome === before.outcome))
        throw new Refusal("invalid", "errata.textsUnwanted", undefined, "outcome");
    },
  ]);
  return { ...before, outcome, effectiveDate, votes, reasons, followUp };
}

/** The Rule's history with the version that the corrected decision gives, or with none from it. */
async function historyAfter(
  database: Transaction,
  history: readonly VersionWithTexts[],
  dossier: Dossier,
  [before, after]: readonly Decision[],
  { texts, stillRight = [], keepLater }: Input,
): Promise<Carried<WantedVersion[]>> {
  const all = history.map(asStored);
  const recorded = all.find(({ decisionId }) => decisionId === before.id);
  const others = all.filter((version) => version !== recorded);
  const asRecorded = {
    result: recorded && { ...recorded, appliesFrom: after.effectiveDate },
    place: recorded ? all.indexOf(recorded) : all.length,
    cautions: [],
  };
  const { result, place, cautions } = !approves(after.outcome)
    ? { ...asRecorded, result: undefined }
    : after.outcome === before.outcome
      ? asRecorded
      : await approvedVersion(database, history, dossier, after, { texts, stillRight });
  const previous = others[place - 1];
  const [was, is] = [recorded ?? previous, result ?? previous];
  const later = carryThrough(others.slice(place), was, keepLater ? was : is);
  const own = result ? [{ ...result, hasNewDecision: true }] : [];
  return {
    result: [...others.slice(0, place), ...own, ...later.result],
    cautions: [...cautions, ...later.cautions],
  };
}

async function lockDossier(database: Transaction, input: Input): Promise<Dossier> {
  const { rule } = revisionOfRule(
    await lockCircular(database, operator, input.circular),
    input.rule,
  );
  await lock(database, ruleLock(rule));
  // An erratum of the Rule's text replaces its decision too, and may have done so meanwhile.
  const circular = await loadCircular(database, operator, input.circular);
  return loadDossier(database, circular, revisionOfRule(circular, rule));
}

export async function planDecisionErratum(
  database: Transaction,
  input: Input,
): Promise<ErratumPlan> {
  const dossier = await lockDossier(database, input);
  const { circular, revision } = dossier;
  const before = decisionToCorrect(dossier, input.meeting);
  checkSameEntry(input.entry, before.id);
  const { meetingNumber } = before;
  const meeting = await database.meeting.findUnique({ where: { number: meetingNumber ?? 0 } });
  const approvedOn = approvalDate(meeting, dateOf(before.decidedAt));
  const decision = correctedDecision(dossier, before, meeting, input);
  const { outcome, effectiveDate, votes, reasons, followUp } = decision;

  const history = await permanentVersions(database, revision.rule);
  const wanted = await historyAfter(database, history, dossier, [before, decision], input);
  // The gate has checked the decision's own text.
  const sources = [...wanted.result.filter(({ hasNewDecision }) => hasNewDecision), ...history];
  const { versions, cautions } = await planHistory(database, history, wanted.result, {
    circularId: circular.id,
    sources,
  });
  const isNewDate = effectiveDate && effectiveDate !== before.effectiveDate;
  const retroactive: Problem[] =
    isNewDate && isRetroactive(effectiveDate, approvedOn)
      ? [
          {
            severity: "warning",
            key: "adoption.retroactive",
            values: { date: effectiveDate, on: approvedOn },
          },
        ]
      : [];
  return {
    entry: before.id,
    rules: [revision.rule],
    circular,
    meetingNumber,
    decision,
    facts: factsChanged(before, { outcome, effectiveDate, votes, reasons, followUp }),
    versions,
    cautions: [...retroactive, ...wanted.cautions, ...cautions],
  };
}
