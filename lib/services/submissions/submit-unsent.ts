import { z } from "zod";
import { Refusal } from "../../messages/refusal";
import { demandAdministration } from "../../procedure/roles";
import { sha256 } from "../../store/hash";
import { type Context, transact } from "../context";
import { checkInput, languageInput, requiredText } from "../input";
import { lockSubmissions, type Receipt, receive } from "./receive";
import { submissionInput } from "./submit";
import { loadUnsent, type UnsentComment } from "./unsent";

/** Tells whether the comments are still those that the focal point reviewed. */
export function fingerprintOf(comments: readonly UnsentComment[]): string {
  return sha256(JSON.stringify(comments));
}

const input = z.object({ language: languageInput, reviewed: z.string(), key: requiredText(255) });

/** Submits the administration's drafted comments. They stay, as the start of any replacement. */
export async function submitUnsent(
  context: Context,
  circular: string,
  sent: unknown,
): Promise<Receipt> {
  const administration = demandAdministration(context.actor, "submit");
  const { language, reviewed, key } = checkInput(input, sent);
  return transact(context, async (work) => {
    await lockSubmissions(work, circular, administration);
    const unsent = await loadUnsent(work.transaction, administration, circular);
    if (fingerprintOf(unsent) !== reviewed)
      throw new Refusal("conflict", "submissions.changedMeanwhile");
    const comments = unsent.map(({ id: _id, ...comment }) => comment);
    const content = checkInput(submissionInput, { language, comments });
    return receive(work, { ...content, circular, administration, idempotencyKey: key });
  });
}
