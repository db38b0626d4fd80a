import { z } from "zod";
import { Refusal } from "../../messages/refusal";
import { demandAdministration } from "../../procedure/roles";
import { loadCircular } from "../../records/circular";
import type { Context } from "../context";
import { checkInput, languageInput, requiredText } from "../input";
import { type AttachedFile, checkAttachment, reviewedLetter } from "./attachment";
import { lacksWords } from "./comment";
import { unsentFingerprint } from "./our-submission";
import { lockSubmissions, onArrival, type Receipt, receiveOn } from "./receive";
import { loadUnsent } from "./unsent";

const input = z.object({
  language: languageInput,
  reviewed: z.string(),
  key: requiredText(255),
  /** The id of the uploaded letter that the page showed. */
  letter: z.string().optional(),
});

/** Submits the administration's drafted comments. They stay, as the start of any replacement. */
export async function submitUnsent(
  context: Context,
  id: string,
  sent: unknown,
  letter?: AttachedFile,
  arrived?: number,
): Promise<Receipt> {
  const administration = demandAdministration(context.actor, "submit");
  const { language, reviewed, key: idempotencyKey, letter: shown } = checkInput(input, sent);
  const sentAlong = letter && checkAttachment(letter);
  return onArrival(
    context,
    async (work, receivedAt) => {
      const { transaction, actor } = work;
      await lockSubmissions(work, id, administration);
      const circular = await loadCircular(transaction, actor, id);
      const unsent = await loadUnsent(transaction, administration, circular);
      if (unsentFingerprint(unsent) !== reviewed) {
        const first = await transaction.submission.findFirst({
          where: { circularId: circular.id, administrationSymbol: administration, idempotencyKey },
        });
        if (first)
          throw new Refusal("conflict", "submissions.keyReused", { receipt: first.receipt });
        throw new Refusal("conflict", "submissions.changedMeanwhile");
      }
      if (unsent.length === 0) throw new Refusal("invalid", "submissions.nothingToSend");
      const comments = unsent.map((comment) => {
        const { position, rule } = comment;
        if (!position || lacksWords(comment))
          throw new Refusal("invalid", "submissions.unfinished", { rule });
        return { ...comment, position, text: comment.text.trim() };
      });
      const attachment =
        sentAlong ?? (await reviewedLetter(transaction, id, administration, shown));
      return receiveOn(work, circular, {
        administration,
        language,
        comments,
        areDrafts: true,
        attachment,
        idempotencyKey,
        receivedAt,
      });
    },
    arrived,
  );
}
