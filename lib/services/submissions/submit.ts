import { z } from "zod";
import { limits } from "../../procedure/limits";
import { demandAdministration } from "../../procedure/roles";
import type { Context } from "../context";
import { checkInput, languageInput, requiredText } from "../input";
import { reviewedLetter } from "./attachment";
import { commentInput } from "./comment";
import { lockSubmissions, onArrival, type Receipt, receive } from "./receive";

export const submissionInput = z.strictObject({
  language: languageInput,
  comments: z.array(commentInput).min(1).max(limits.commentsPerSubmission),
});

export const submitInput = submissionInput.extend({
  letter: requiredText(255).optional().describe("The id of a letter that was uploaded beforehand"),
});

const keyInput = z.object({ "Idempotency-Key": requiredText(255).optional() });

/** The receipt is given only once the submission is committed. */
export async function submit(
  context: Context,
  circular: string,
  sent: unknown,
  key?: string,
): Promise<Receipt> {
  const administration = demandAdministration(context.actor, "submit");
  const { letter, ...content } = checkInput(submitInput, sent);
  const idempotencyKey = checkInput(keyInput, { "Idempotency-Key": key })["Idempotency-Key"];
  return onArrival(context, async (work, receivedAt) => {
    const arrival = { ...content, circular, administration, idempotencyKey, receivedAt };
    if (!letter) return receive(work, arrival);
    await lockSubmissions(work, circular, administration);
    const attachment = await reviewedLetter(work.transaction, circular, administration, letter);
    return receive(work, { ...arrival, attachment });
  });
}
