import { z } from "zod";
import { carryReasons } from "../../drafting/carry-reasons";
import { type DraftContent, isSameContent, renderingOf } from "../../drafting/content";
import { mergeContent } from "../../drafting/merge";
import { Refusal } from "../../messages/refusal";
import { limits } from "../../procedure/limits";
import { demand } from "../../procedure/roles";
import { draftToChange, type LoadedDraft, loadSave } from "../../records/draft";
import { baselineOf, contentOf } from "../../records/draft-content";
import { type Context, transact } from "../context";
import { checkInput, dateInput, languageInput, textInput } from "../input";
import { addSave } from "./add-save";

export const saveNumberInput = z.coerce
  .number()
  .int()
  .min(0)
  .max(2 ** 31 - 1);

const text = textInput(limits.textCharacters);
const title = textInput(500).trim();
const reason = z.object({
  provision: textInput(200).optional(),
  markdown: textInput(limits.commentCharacters),
});

/** What is left out stays as it was in the save `after`. */
export const saveInput = z.object({
  language: languageInput,
  after: saveNumberInput.describe("The save that was edited, or 0 for a new language"),
  title: title.optional(),
  markdown: text.optional(),
  reasons: z.array(reason).max(1000).optional(),
  suppresses: z.boolean().optional(),
  effectiveDates: z.array(dateInput).max(10).optional(),
  rendered: z
    .object({ title, markdown: text, reasons: text })
    .optional()
    .describe("For a translation, the source as far as it is rendered. The rest is stale"),
});

function edited(
  draft: LoadedDraft,
  start: DraftContent,
  sent: z.output<typeof saveInput>,
): DraftContent {
  const { former = "" } = baselineOf(draft, sent.language);
  const isSource = sent.language === draft.language;
  const markdown = sent.markdown ?? start.markdown;
  const from = { former, markdown: start.markdown };
  const content = {
    title: sent.title ?? start.title,
    markdown,
    reasons: sent.reasons ?? carryReasons(start.reasons, from, { former, markdown }),
    suppresses: (isSource ? sent.suppresses : undefined) ?? start.suppresses,
    effectiveDates: (isSource ? sent.effectiveDates : undefined) ?? start.effectiveDates,
    rendered: isSource ? undefined : (sent.rendered ?? start.rendered),
  };
  if (content.suppresses && !baselineOf(draft, draft.language).revises && !draft.imported) {
    throw new Refusal("invalid", "drafts.nothingToSuppress", undefined, "suppresses");
  }
  return content;
}

/**
 * Keeps a new save, merged with those made since `after`, and gives its number. Where nothing
 * changed, it gives the last one's. Where both changed the same thing, nothing is saved.
 */
export async function saveDraft(context: Context, id: string, sent: unknown): Promise<number> {
  demand(context.actor, "draft");
  const input = checkInput(saveInput, sent);
  const { language, after } = input;
  return transact(context, async (work) => {
    const draft = await draftToChange(work.transaction, id);
    const last = draft.texts.find((save) => save.language === language);
    if (!last) {
      if (after > 0) throw new Refusal("not-found", "drafts.noTranslation");
      const source = contentOf(draft, draft.texts[0]);
      const start = { ...source, markdown: "", reasons: [], rendered: renderingOf(source) };
      return addSave(work, draft, {
        language,
        content: edited(draft, start, input),
        cause: "start",
      });
    }
    const overtaken = new Refusal("conflict", "drafts.overtaken", { by: last.savedBy });
    if (after === 0) throw overtaken;
    const theirs = contentOf(draft, last);
    const cause = after === last.number ? "edit" : "merge";
    const base =
      cause === "edit"
        ? theirs
        : contentOf(draft, await loadSave(work.transaction, id, after, language));
    let content = edited(draft, base, input);
    if (cause === "merge") {
      const { former = "" } = baselineOf(draft, language);
      const merge = mergeContent({ base, ours: content, theirs }, former);
      if (merge.conflicts.length > 0) throw overtaken;
      content = merge.choose([]);
    }
    if (isSameContent(content, theirs)) return last.number;
    return addSave(work, draft, { language, content, cause });
  });
}
