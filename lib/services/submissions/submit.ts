import { z } from "zod";
import { limits } from "../../procedure/limits";
import { demandAdministration } from "../../procedure/roles";
import type { Context } from "../context";
import { checkInput, languageInput, requiredText } from "../input";
import { commentInput } from "./comment";
import { onArrival, type Receipt, receive } from "./receive";

export const submissionInput = z.strictObject({
  language: languageInput,
  comments: z.array(commentInput).min(1).max(limits.commentsPerSubmission),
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
  const content = checkInput(submissionInput, sent);
  const idempotencyKey = checkInput(keyInput, { "Idempotency-Key": key })["Idempotency-Key"];
  return onArrival(context, (work, receivedAt) =>
    receive(work, { ...content, circular, administration, idempotencyKey, receivedAt }),
  );
}
