import { z } from "zod";
import { queueNotice, usersOf } from "../../jobs/mail/queue";
import { Refusal } from "../../messages/refusal";
import { demand } from "../../procedure/roles";
import { loadCircular, type LoadedCircular } from "../../records/circular";
import { isSettled } from "../../records/decision";
import { signatoriesOf, submissionsOn, type SubmissionSummary } from "../../records/submission";
import type { Context, Work } from "../context";
import { checkInput, requiredText } from "../input";
import { changeSubmission, recordAct } from "./acts";
import { tellCosigners } from "./receive";

export const rulingInput = z.object({ reason: requiredText(2000).describe("It is public") });

/** Why the submission cannot now be ruled timely, or its ruling revoked. A decision stands as it was made. */
function obstacleTo(
  { receipt, standing, ruledTimely }: SubmissionSummary,
  { revisions }: LoadedCircular,
): Refusal | undefined {
  if (ruledTimely) {
    const decided = revisions.find(({ decisions }) =>
      decisions.some(
        ({ outcome, considered }) => outcome !== "deferred" && considered.includes(receipt),
      ),
    );
    return decided && new Refusal("conflict", "ruling.considered", { rule: decided.rule });
  }
  if (standing !== "late") return new Refusal("conflict", "ruling.notLate", { receipt });
  return revisions.every(isSettled) ? new Refusal("conflict", "ruling.allDecided") : undefined;
}

/** What ruling on a submission would bring about. */
export interface RulingProspect {
  readonly obstacle?: Refusal;
  /** The receipt that it would replace. */
  readonly replaces?: string;
  /** The receipt of a later timely submission, which replaces it. */
  readonly replacedBy?: string;
  /** The Rules that the Board has decided without it. */
  readonly decidedWithout: readonly string[];
  /** A Board document has been issued, which stays as it is. */
  readonly documentIssued: boolean;
}

export async function readRulingProspect(
  { database, actor }: Context,
  id: string,
  submission: SubmissionSummary,
): Promise<RulingProspect> {
  const circular = await loadCircular(database, actor, id);
  const theirs = (await submissionsOn(database, circular)).filter(
    ({ administration }) => administration.symbol === submission.administration.symbol,
  );
  const place = theirs.findIndex(({ receipt }) => receipt === submission.receipt);
  const replacedBy = theirs.slice(place + 1).findLast(({ late }) => !late)?.receipt;
  const documents = await database.boardDocument.count({
    where: { meetingNumber: circular.meetingNumber ?? -1 },
  });
  return {
    obstacle: obstacleTo(submission, circular),
    replaces: theirs.slice(0, place).find(({ standing }) => standing === "current")?.receipt,
    replacedBy,
    decidedWithout: circular.revisions
      .filter(isSettled)
      .filter(({ decisions }) => !decisions.at(-1)?.considered.includes(submission.receipt))
      .map(({ rule }) => rule),
    documentIssued: documents > 0,
  };
}

async function recordRuling(
  work: Work,
  submission: SubmissionSummary,
  circular: LoadedCircular,
  kind: "ruleTimely" | "revokeRuling",
  reason: string,
): Promise<void> {
  const { receipt, rulings, administration } = submission;
  await recordAct(work, receipt, circular.now, { kind, reason });
  for (const { symbol } of signatoriesOf(submission)) {
    await queueNotice(work.transaction, usersOf(symbol), `ruling ${receipt} ${rulings.length}`, {
      subjectKey: `ruling.${kind}.subject`,
      textKey: `ruling.${kind}.text`,
      values: { receipt, number: circular.number, reason },
      path: `/circulars/${circular.id}/submissions/${receipt}`,
    });
  }
  await tellCosigners(work, circular, administration.symbol);
}

/** Rules a late submission timely, or revokes that ruling. Asking for what already holds changes nothing. */
export async function ruleTimely(
  context: Context,
  id: string,
  receipt: string,
  timely: boolean,
  sent: unknown,
): Promise<void> {
  demand(context.actor, "register");
  const { reason } = checkInput(rulingInput, sent);
  return changeSubmission(context, id, receipt, async (work, submission, circular) => {
    if (Boolean(submission.ruledTimely) === timely) return;
    const obstacle = obstacleTo(submission, circular);
    if (obstacle) throw obstacle;
    await recordRuling(work, submission, circular, timely ? "ruleTimely" : "revokeRuling", reason);
  });
}
