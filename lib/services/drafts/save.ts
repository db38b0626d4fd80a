import { z } from "zod";
import { Refusal } from "../../messages/refusal";
import { demand } from "../../procedure/roles";
import { type Context, transact } from "../context";
import { checkInput, dateInput, languageInput, limits, requiredText, textInput } from "../input";
import { canonical } from "../texts/parsed";
import { draftToChange } from "./draft";

const input = z.object({
  language: languageInput,
  /** The save that the author started from, or 0 for a new language. */
  after: z.coerce.number().int(),
  title: textInput(500).trim(),
  markdown: textInput(limits.textCharacters),
  reasons: z.array(
    z.object({
      provision: textInput(200).optional(),
      markdown: requiredText(limits.commentCharacters),
    }),
  ),
  suppresses: z.boolean(),
  effectiveDates: z.array(dateInput).max(10),
  verified: z.boolean().optional(),
});

/** Keeps a new save and gives its number. */
export async function saveDraft(context: Context, id: string, sent: unknown): Promise<number> {
  demand(context.actor, "draft");
  const { after, suppresses, effectiveDates, verified, ...text } = checkInput(input, sent);
  const markdown = canonical(text.markdown);
  return transact(context, async ({ transaction, actor, record }) => {
    const draft = await draftToChange(transaction, id);
    const last = draft.texts.find(({ language }) => language === text.language);
    if (last && last.number !== after) {
      throw new Refusal("conflict", "drafts.overtaken", { by: last.savedBy });
    }
    const number = Math.max(...draft.texts.map((save) => save.number)) + 1;
    const translates = text.language === draft.language ? null : draft.texts[0].number;
    await transaction.draftSave.create({
      data: { ...text, markdown, draftId: id, number, translates, savedBy: actor.name },
    });
    const imported = draft.imported && {
      ...draft.imported,
      verified: verified ?? draft.imported.verified,
    };
    await transaction.draft.update({
      where: { id },
      data: { suppresses, effectiveDates: [...new Set(effectiveDates)].sort(), imported },
    });
    record({ action: "draft.save", subject: draft.rule, details: { draft: id, number } });
    return number;
  });
}
