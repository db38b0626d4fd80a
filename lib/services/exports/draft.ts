import { exportLocaleOf, newPublication } from "../../formats/export-locale";
import type { Publication } from "../../formats/publication";
import { viewDraft } from "../../records/revision-view";
import { now } from "../../store/clock";
import type { Context } from "../context";
import { readDraft } from "../drafts/list";
import type { ExportQuery } from "./kinds";
import { revisionParts } from "./revision";

/** A staff draft as its annex would print it. */
export async function draftPublication(
  context: Context,
  id: string,
  { lang, full }: ExportQuery,
): Promise<Publication> {
  const draft = await readDraft(context, id);
  const revision = viewDraft(draft, lang);
  const exportLocale = exportLocaleOf(revision.language);
  return newPublication(exportLocale, await now(context.database), {
    title: exportLocale.translate("exports.draft", { rule: draft.rule }),
    headNotes: draft.circulated ? [] : [exportLocale.translate("exports.unpublished")],
    parts: revisionParts(revision, exportLocale, { full }),
  });
}
