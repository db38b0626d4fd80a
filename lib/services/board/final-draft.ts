import { Refusal } from "../../messages/refusal";
import type { Language } from "../../text/language";
import type { CirculatedText } from "../circulars/circulated-text";
import type { Work } from "../context";
import { type Dossier, standingTexts } from "./dossier";
import { finalNumber } from "./working";

/** The circulated text, until the Bureau changes it. */
export function finalMarkdown({ finals }: Dossier, text: CirculatedText): string {
  return finals.find(({ language }) => language === text.language)?.markdown ?? text.markdown;
}

export function changedLanguages(dossier: Dossier): Language[] {
  const changed = standingTexts(dossier).filter(
    (text) => finalMarkdown(dossier, text) !== text.markdown,
  );
  return changed.map(({ language }) => language);
}

export function textIn(dossier: Dossier, wanted: Language): CirculatedText {
  const text = standingTexts(dossier).find(({ language }) => language === wanted);
  if (!text) throw new Refusal("invalid", "board.noSuchLanguage", { language: wanted }, "language");
  return text;
}

/** Gives the dossier with the new save. The caller holds its lock. */
export async function addFinal(
  { transaction, actor, record }: Work,
  dossier: Dossier,
  language: Language,
  markdown: string,
): Promise<Dossier> {
  if (markdown === finalMarkdown(dossier, textIn(dossier, language))) return dossier;
  const { circular, revision, finals } = dossier;
  const save = { number: finalNumber(finals) + 1, language, markdown };
  await transaction.finalSave.create({
    data: { ...save, revisionId: revision.id, savedBy: actor.name },
  });
  record({
    action: "finalDraft.save",
    subject: circular.id,
    details: { rule: revision.rule, number: save.number },
  });
  return { ...dossier, finals: [...finals.filter((each) => each.language !== language), save] };
}
