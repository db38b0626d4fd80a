import { Refusal } from "../../messages/refusal";
import { finalNumber } from "../../records/bureau-work";
import { circularLock, loadCircular, revisionOfRule } from "../../records/circular";
import type { CirculatedText } from "../../records/circulated-text";
import { isSettled } from "../../records/decision";
import { type Dossier, loadDossier, standingTexts } from "../../records/dossier";
import type { SubmittedComment } from "../../records/submission";
import { lock, shareLock } from "../../store/lock";
import type { Language } from "../../text/language";
import { writeMarkdown } from "../../text/markdown/write";
import type { Work } from "../context";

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

/** A Rule is suppressed in every language or in none. */
export function finalSuppresses(dossier: Dossier): boolean {
  if (changedLanguages(dossier).length === 0) return dossier.revision.marker === "SUP";
  return standingTexts(dossier).every((text) => !finalMarkdown(dossier, text));
}

/** What editing starts from: the final draft, or where that is empty, the text that it takes away. */
export function markdownToEdit(dossier: Dossier, text: CirculatedText): string {
  return finalMarkdown(dossier, text) || text.markdown || writeMarkdown(text.inForce);
}

/** The dossier as it would be with another final draft in one language. Nothing is stored. */
export function withFinal(dossier: Dossier, language: Language, markdown: string): Dossier {
  if (markdown === finalMarkdown(dossier, standingTextIn(dossier, language))) return dossier;
  const others = dossier.finals.filter((each) => each.language !== language);
  const save = { number: finalNumber(dossier.finals) + 1, language, markdown };
  return { ...dossier, finals: [...others, save] };
}

/** Changes made only in another language are still part of what the Board is given. */
export function finalLanguagesShown(dossier: Dossier, language: Language): Language[] {
  const changed = changedLanguages(dossier);
  return changed.includes(language) ? [language] : changed;
}

export function standingTextIn(dossier: Dossier, wanted: Language): CirculatedText {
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
  if (markdown === finalMarkdown(dossier, standingTextIn(dossier, language))) return dossier;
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
  return withFinal(dossier, language, markdown);
}

/** Locks a Rule's dossier against other changes and against its decision. */
export async function dossierToChange(
  { transaction, actor }: Work,
  id: string,
  rule: string,
  { evenIfDecided = false } = {},
): Promise<Dossier> {
  await shareLock(transaction, circularLock(id));
  const circular = await loadCircular(transaction, actor, id);
  const revision = revisionOfRule(circular, rule);
  if (isSettled(revision) && !evenIfDecided)
    throw new Refusal("conflict", "board.alreadyDecided", { rule: revision.rule });
  await lock(transaction, `dossier ${revision.id}`);
  return loadDossier(transaction, circular, revision);
}

export function timelyComment({ comments, late }: Dossier, id: string): SubmittedComment {
  const comment = comments.find((each) => each.id === id);
  if (comment) return comment;
  const key = late.some((each) => each.id === id) ? "board.lateComment" : "board.unknownComment";
  throw new Refusal("conflict", key, undefined, "comments");
}
