import { z } from "zod";
import { Refusal } from "../../messages/refusal";
import { demand } from "../../procedure/roles";
import { type Context, transact, type Work } from "../context";
import { checkInput, limits, textInput } from "../input";
import { type Problem, problemsOf } from "./check";
import { circularToChange } from "./circular";
import { circulate } from "./circulate";
import { draftsIn } from "./drafts-in";

interface Publication {
  /** Why it goes out despite warnings. */
  readonly reason?: string;
  /** It went out by other means: its problems are reported, and cannot stop the record of it. */
  readonly alreadyIssued?: boolean;
}

export async function publish(
  work: Work,
  id: string,
  { reason, alreadyIssued }: Publication,
): Promise<Problem[]> {
  const { transaction, actor, record } = work;
  const circular = await circularToChange(transaction, actor, id);
  const drafts = await draftsIn(transaction, circular.id);
  const problems = await problemsOf(transaction, circular, drafts);
  if (!alreadyIssued) {
    const count = problems.filter(({ severity }) => severity === "error").length;
    if (count > 0) throw new Refusal("conflict", "circulars.hasErrors", { count });
    if (problems.length > 0 && !reason) {
      throw new Refusal("invalid", "circulars.reasonNeeded", undefined, "reason");
    }
  }
  for (const draft of drafts) await circulate(work, draft, { circularId: circular.id });
  await transaction.circular.update({
    where: { id: circular.id },
    data: { publishedAt: circular.now, departureReason: reason || null },
  });
  record({ action: "circular.publish", subject: circular.id, details: { reason, alreadyIssued } });
  return problems;
}

export const publicationInput = z.object({
  reason: textInput(limits.commentCharacters).trim().optional(),
});

export async function publishCircular(
  context: Context,
  id: string,
  sent: unknown = {},
): Promise<void> {
  demand(context.actor, "draft");
  const { reason } = checkInput(publicationInput, sent);
  await transact(context, (work) => publish(work, id, { reason }));
}
