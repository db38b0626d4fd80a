import { z } from "zod";
import { canonical } from "../../drafting/parsed";
import { Refusal } from "../../messages/refusal";
import { limits } from "../../procedure/limits";
import { demand } from "../../procedure/roles";
import { circularToChange } from "../../records/circular";
import { draftsIn } from "../../records/draft";
import { type Context, transact } from "../context";
import { checkInput, languageInput, requiredText } from "../input";
import { checkNotOverwriting, reviewedInput } from "./fingerprint";
import { composeLetter, templateSubject } from "./letter-template";
import { letterFingerprint, lettersOf } from "./letters";

export const letterInput = z.object({
  language: languageInput,
  subject: requiredText(500).optional(),
  letter: requiredText(limits.textCharacters).optional().describe("Without it, the template"),
  reviewed: reviewedInput,
});

/** Adds or replaces the letter in one language. */
export async function saveLetter(context: Context, id: string, sent: unknown): Promise<void> {
  demand(context.actor, "draft");
  const { language, reviewed, ...given } = checkInput(letterInput, sent);
  await transact(context, async ({ transaction, actor, record }) => {
    const circular = await circularToChange(transaction, actor, id);
    const drafts = await draftsIn(transaction, circular.id);
    const letters = await lettersOf(transaction, circular, drafts);
    const held = letters.find((each) => each.language === language);
    checkNotOverwriting(reviewed, letterFingerprint(held));
    const template = composeLetter(language, circular, drafts);
    const letter = canonical(given.letter ?? template);
    const subject = given.subject ?? held?.subject ?? templateSubject(language);
    const text = { subject, letter, composed: letter === template };
    const key = { circularId: circular.id, language };
    await transaction.circularText.upsert({
      where: { circularId_language: key },
      create: { ...key, ...text },
      update: text,
    });
    record({ action: "circular.saveLetter", subject: circular.id, details: { language } });
  });
}

export async function removeLetter(context: Context, id: string, sent: unknown): Promise<void> {
  demand(context.actor, "draft");
  const { language } = checkInput(letterInput.pick({ language: true }), sent);
  await transact(context, async ({ transaction, actor, record }) => {
    const circular = await circularToChange(transaction, actor, id);
    if (circular.texts.every((text) => text.language === language)) {
      throw new Refusal("conflict", "circulars.lastLetter");
    }
    await transaction.circularText.deleteMany({ where: { circularId: circular.id, language } });
    record({ action: "circular.removeLetter", subject: circular.id, details: { language } });
  });
}
