import { type DraftContent, withoutBlanks } from "../../drafting/content";
import { canonical } from "../../drafting/parsed";
import type { LoadedDraft, LoadedSave } from "../../records/draft";
import type { Language } from "../../text/language";
import type { Work } from "../context";

/** Keeps a save of a locked draft, and gives its number. */
export async function addSave(
  { transaction, actor, record }: Work,
  draft: Pick<LoadedDraft, "id" | "rule" | "language" | "baseId">,
  save: {
    readonly language: Language;
    readonly content: DraftContent;
    readonly cause: LoadedSave["cause"];
  },
): Promise<number> {
  const { language, cause } = save;
  const { title, markdown, reasons, suppresses, effectiveDates, rendered } = withoutBlanks(
    save.content,
  );
  const where = { draftId: draft.id };
  const { _max: last } = await transaction.draftSave.aggregate({ where, _max: { number: true } });
  const number = (last.number ?? 0) + 1;
  const shared = { suppresses, effectiveDates: [...effectiveDates] };
  const isSource = language === draft.language;
  await transaction.draftSave.create({
    data: {
      ...where,
      ...shared,
      number,
      language,
      cause,
      title,
      markdown: canonical(markdown),
      reasons: reasons.map((reason) => ({ ...reason, markdown: canonical(reason.markdown) })),
      rendered: isSource ? undefined : rendered && { ...rendered },
      baseId: draft.baseId,
      savedBy: actor.name,
    },
  });
  if (isSource) await transaction.draft.update({ where: { id: draft.id }, data: shared });
  record({
    action: "draft.save",
    subject: draft.rule,
    details: { draft: draft.id, number, cause },
  });
  return number;
}
