import { z } from "zod";
import { checkAll, Refusal } from "../../messages/refusal";
import { limits } from "../../procedure/limits";
import { demand } from "../../procedure/roles";
import { shortReviewPeriod } from "../../procedure/timetable";
import { type LoadedCircular, lockCircular, revisionOfRule } from "../../records/circular";
import { draftsIn, type LoadedDraft } from "../../records/draft";
import { circulate } from "../circulars/circulate";
import { checkBeforeMeeting } from "../circulars/details";
import { checkReviewed, circularFingerprint } from "../circulars/fingerprint";
import { checkFitToIssue, publicationInput, tellOfCircular } from "../circulars/publish";
import { type Context, transact, type Work } from "../context";
import { checkInput, instantInput, languageInput, requiredText } from "../input";
import { carryFinal } from "./carry-final";
import { checkCorrectable, checkPublished, hasDecision } from "./correctable";
import { examineWaiting } from "./pending";

export const corrigendumInput = publicationInput.pick({ reason: true, reviewed: true }).extend({
  language: languageInput.describe("Of the explanation"),
  explanation: requiredText(limits.commentCharacters),
  drafts: z.array(z.string()).default([]).describe("The waiting drafts to issue"),
  withdraw: z.array(requiredText(200)).default([]).describe("The Rules to withdraw"),
  deadline: instantInput.optional().describe("Later than the deadline in force"),
});

export interface Issued {
  readonly kind: PrismaJson.CorrigendumKind;
  readonly number: number;
}

/** The deadline in force, sent again, is no extension. */
function extensionOf(circular: LoadedCircular, sent?: string, reason?: string): Date | undefined {
  const deadline = new Date(sent ?? circular.deadline);
  if (deadline.getTime() === circular.deadline.getTime()) return undefined;
  if (deadline < circular.deadline)
    throw new Refusal("invalid", "circulars.shortened", undefined, "deadline");
  if (hasDecision(circular))
    throw new Refusal("conflict", "circulars.tooLateToExtend", undefined, "deadline");
  checkBeforeMeeting(deadline, circular.meeting);
  const short = circular.meeting && shortReviewPeriod(deadline, circular.meeting.start);
  if (short && !reason)
    throw new Refusal("invalid", "circulars.shortExtension", short.values, "reason");
  return deadline;
}

/** A new Rule takes the next annex number as it is issued, so that none is skipped. */
async function circulateAll(
  work: Work,
  circular: LoadedCircular,
  drafts: readonly LoadedDraft[],
  corrigendumId: string,
): Promise<void> {
  let last = Math.max(
    0,
    ...[...circular.revisions, ...circular.formerRevisions].map(({ annex }) => annex),
  );
  for (const draft of drafts) {
    const replaced = circular.revisions.find(({ rule }) => rule === draft.rule);
    const data = { annex: replaced?.annex ?? ++last, place: replaced?.place ?? 0 };
    await work.transaction.draft.update({ where: { id: draft.id }, data });
    await circulate(
      work,
      { ...draft, ...data },
      { circularId: circular.id, corrigendumId },
      replaced,
    );
    if (replaced) await carryFinal(work, circular, replaced);
  }
}

/** The one way to change a published circular. One that adds Rules and alters none is an addendum. */
export async function issueCorrigendum(
  context: Context,
  id: string,
  sent: unknown,
): Promise<Issued> {
  demand(context.actor, "draft");
  const { language, explanation, reason, ...given } = checkInput(corrigendumInput, sent);
  return transact(context, async (work) => {
    const { transaction, actor, record } = work;
    const circular = await lockCircular(transaction, actor, id);
    checkPublished(circular);
    const waiting = await draftsIn(transaction, circular.id);
    checkReviewed(given.reviewed, circularFingerprint(circular, waiting));
    const drafts = waiting.filter((draft) => given.drafts.includes(draft.id));
    if (drafts.length < new Set(given.drafts).size) {
      throw new Refusal("invalid", "circulars.draftNotIn", { circular: circular.number }, "drafts");
    }
    const rules = drafts.map(({ rule }) => rule);
    const withdrawnRules = [
      ...new Set(given.withdraw.map((rule) => revisionOfRule(circular, rule, "withdraw").rule)),
    ];
    for (const rule of [...rules, ...withdrawnRules]) checkCorrectable(circular, rule);
    const [, deadline] = checkAll([
      () => {
        const rule = rules.find((each) => withdrawnRules.includes(each));
        if (rule)
          throw new Refusal("invalid", "circulars.correctedAndWithdrawn", { rule }, "withdraw");
      },
      () => extensionOf(circular, given.deadline, reason),
    ]);
    if (rules.length + withdrawnRules.length === 0 && !deadline)
      throw new Refusal("invalid", "circulars.emptyCorrigendum");

    const revisions = circular.revisions.filter(({ rule }) => !withdrawnRules.includes(rule));
    const next = { ...circular, revisions, deadline: deadline ?? circular.deadline };
    const examined = await examineWaiting(transaction, next, drafts);
    checkFitToIssue(
      examined.flatMap(({ problems }) => problems),
      reason,
    );

    const onlyAdds =
      rules.length > 0 && withdrawnRules.length === 0 && examined.every(({ changes }) => !changes);
    const kind = onlyAdds ? "addendum" : "corrigendum";
    const number = circular.corrigenda.filter((each) => each.kind === kind).length + 1;
    const corrigendum = await transaction.corrigendum.create({
      data: {
        ...{ kind, number, language, explanation, deadline, withdrawnRules },
        circularId: circular.id,
        sequence: circular.corrigenda.length + 1,
        departureReason: reason || null,
      },
    });
    await circulateAll(work, circular, drafts, corrigendum.id);
    record({
      action: "circular.correct",
      subject: circular.id,
      details: { kind, number, rules, withdrawnRules, deadline: deadline?.toISOString(), reason },
    });
    await tellOfCircular(work, circular.id);
    return { kind, number };
  });
}
