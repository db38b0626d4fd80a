import { canonical, treeOf } from "../../drafting/parsed";
import { hasNewFormula, withFormulasOf } from "../../formats/docx/original-formulas";
import type { WordReading } from "../../formats/docx/read/read";
import { withoutRepeatedSigns } from "../../formats/docx/read/repeated-signs";
import { exportLocaleOf, newPublication } from "../../formats/export-locale";
import { type FileWarning, leftOut } from "../../formats/file-text";
import { writePublication } from "../../jobs/write-publication";
import { Refusal } from "../../messages/refusal";
import { demand } from "../../procedure/roles";
import { loadDraft, type LoadedSave, loadSave } from "../../records/draft";
import { lastSaveIn } from "../../records/draft-content";
import { chooseMerge, mergeTrees } from "../../redline/merge/three-way";
import { isLanguage, languageNames } from "../../text/language";
import { writeMarkdown } from "../../text/markdown/write";
import type { Context } from "../context";

/** What someone did to a draft in Word. Nothing is saved until they have reviewed it. */
export interface WordEdits {
  /** The save that the file was made from, or the last one where the file does not say. */
  readonly after: number;
  readonly origin: "latest" | "older" | "unknown";
  /** The text of that save. */
  readonly base: string;
  readonly markdown: string;
  readonly warnings: readonly FileWarning[];
}

export type Read = (bytes: Uint8Array) => Promise<WordReading>;

/** Word cannot hold all that a text can. What it alters on the way out and back is nobody's edit. */
export async function editsTo(
  save: Pick<LoadedSave, "markdown" | "language" | "title" | "savedAt">,
  file: WordReading,
  read: Read,
): Promise<string> {
  const tree = treeOf(save.markdown);
  const edited = canonical(
    writeMarkdown(
      withFormulasOf(tree, withoutLibreOfficeSigns(file).accepted, !file.isFromLibreOffice),
    ),
  );
  if (edited === save.markdown || !save.markdown) return edited;
  const publication = newPublication(exportLocaleOf(save.language), save.savedAt, {
    title: save.title,
    parts: [{ type: "text", tree }],
  });
  const untouched = writeMarkdown(
    (await read(await writePublication(publication, "docx"))).accepted,
  );
  // What Word could not hold is nobody's edit, so it is kept however close it stands to one.
  const options = { level: "word", rules: "first" } as const;
  const merge = mergeTrees(treeOf(untouched), treeOf(edited), tree, options);
  return writeMarkdown(
    chooseMerge(
      merge,
      merge.conflicts.map(() => "ours"),
    ),
  );
}

/** A formula that differs may have been edited, or only damaged on the way. */
export function formulaWarnings(file: WordReading, base: string, edited: string): FileWarning[] {
  const isDoubtful = file.isFromLibreOffice && hasNewFormula(treeOf(base), treeOf(edited));
  return isDoubtful ? [{ key: "word.warning.rewritten", near: "" }] : [];
}

/** Reads a draft that comes back from Word, whether or not its changes were tracked. */
export async function readWordEdits(
  { database, actor }: Context,
  id: string,
  { language, bytes }: { readonly language?: string; readonly bytes: Uint8Array },
  read: Read,
): Promise<WordEdits> {
  demand(actor, "draft");
  const draft = await loadDraft(database, id);
  if (draft.circulated) throw new Refusal("conflict", "drafts.circulated");
  const last = lastSaveIn(draft, language);
  const file = await read(bytes);
  const [rule, made, from, number] = ["rule", "language", "draft", "save"].map((name) =>
    file.properties.get(`rop.${name}`),
  );
  if (rule && rule !== draft.rule) {
    throw new Refusal("invalid", "drafts.fileOfOtherRule", { rule: rule.slice(0, 100) }, "file");
  }
  // Translators type over the source's file, but the source is never replaced by a translation.
  if (isLanguage(made) && made !== last.language && made !== draft.language) {
    throw new Refusal(
      "invalid",
      "drafts.fileOfOtherLanguage",
      { language: languageNames[made] },
      "file",
    );
  }
  const saves = await database.draftSave.findMany({
    where: { draftId: id, language: last.language },
    select: { number: true },
  });
  const known = from === id ? saves.find((save) => String(save.number) === number) : undefined;
  const save = known ? await loadSave(database, id, known.number) : last;
  const origin = save.markdown === last.markdown ? "latest" : "older";
  const markdown = await editsTo(save, file, read);
  return {
    after: save.number,
    origin: known ? origin : "unknown",
    base: save.markdown,
    markdown,
    warnings: [...leftOut(file), ...formulaWarnings(file, save.markdown, markdown)],
  };
}

/** A file that Word saved last may have been through LibreOffice before. The footnote signs that it repeats are nobody's edit. */
export function withoutLibreOfficeSigns(file: WordReading): WordReading {
  if (file.isFromLibreOffice) return file;
  const { accepted, rejected } = file.sources;
  return {
    ...file,
    accepted: withoutRepeatedSigns(accepted),
    rejected: withoutRepeatedSigns(rejected),
  };
}
