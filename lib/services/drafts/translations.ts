import { z } from "zod";
import type { DraftContent } from "../../drafting/content";
import { untranslatedOutline } from "../../drafting/untranslated";
import { Refusal } from "../../messages/refusal";
import { demand } from "../../procedure/roles";
import { draftToChange, type LoadedDraft } from "../../records/draft";
import { baselineOf, contentOf } from "../../records/draft-content";
import type { Language } from "../../text/language";
import { type Context, transact } from "../context";
import { checkInput, languageInput } from "../input";
import { addSave } from "./add-save";

export const translationInput = z.object({ language: languageInput });

function firstContent(draft: LoadedDraft, language: Language): DraftContent {
  const source = contentOf(draft, draft.texts[0]);
  const original = baselineOf(draft, draft.language);
  const { former, formerTitle = source.title } = baselineOf(draft, language);
  const rendered = former
    ? { title: original.formerTitle ?? source.title, markdown: original.former ?? "" }
    : { title: "", markdown: source.markdown };
  return {
    ...source,
    title: formerTitle,
    markdown: former || untranslatedOutline(source.markdown),
    reasons: [],
    rendered: { ...rendered, reasons: "" },
  };
}

/** Starts from the Rule's text in that language, or else from the source's outline. */
export async function startTranslation(
  context: Context,
  id: string,
  sent: unknown,
): Promise<Language> {
  demand(context.actor, "draft");
  const { language } = checkInput(translationInput, sent);
  await transact(context, async (work) => {
    const draft = await draftToChange(work.transaction, id);
    if (draft.texts.some((text) => text.language === language)) return;
    await addSave(work, draft, {
      language,
      content: firstContent(draft, language),
      cause: "start",
    });
  });
  return language;
}

export async function discardTranslation(
  context: Context,
  id: string,
  sent: unknown,
): Promise<void> {
  demand(context.actor, "draft");
  const { language } = checkInput(translationInput, sent);
  await transact(context, async ({ transaction, record }) => {
    const draft = await draftToChange(transaction, id);
    if (!draft.texts.slice(1).some((text) => text.language === language)) {
      throw new Refusal("not-found", "drafts.noTranslation");
    }
    await transaction.draftSave.deleteMany({ where: { draftId: id, language } });
    record({
      action: "draft.discardTranslation",
      subject: draft.rule,
      details: { draft: id, language },
    });
  });
}
