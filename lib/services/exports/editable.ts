import { treeOf } from "../../drafting/parsed";
import { exportLocaleOf, newPublication } from "../../formats/export-locale";
import type { Publication } from "../../formats/publication";
import { Refusal } from "../../messages/refusal";
import { loadCircular, revisionOfRule } from "../../records/circular";
import { type RevisionView, viewDraft, viewRevision } from "../../records/revision-view";
import { now } from "../../store/clock";
import type { Context } from "../context";
import { readDraft } from "../drafts/list";
import type { ExportQuery } from "./kinds";
import { revisionCaveats } from "./revision";

/** The body is the proposed text and nothing else, so that every difference in it is the user's. */
function editable(
  revision: RevisionView,
  title: string,
  date: Date | string,
  origin: Readonly<Record<string, string>>,
): Publication {
  const { rule, language, markdown, marker } = revision;
  if (marker === "SUP") throw new Refusal("conflict", "exports.noTextToEdit", { rule });
  const exportLocale = exportLocaleOf(language);
  return newPublication(exportLocale, date, {
    title,
    headNotes: [
      exportLocale.translate("exports.editable.how"),
      ...revisionCaveats(revision, exportLocale),
    ],
    tracking: true,
    properties: Object.entries({ ...origin, rule, language }).map(([name, value]) => [
      `rop.${name}`,
      value,
    ]),
    parts: [{ type: "text", tree: treeOf(markdown) }],
  });
}

/** One Rule as circulated, for an administration to edit in Word. */
export async function editableRevision(
  { database, actor }: Context,
  id: string,
  rule: string,
  { lang }: ExportQuery,
): Promise<Publication> {
  const circular = await loadCircular(database, actor, id);
  const revision = await viewRevision(database, revisionOfRule(circular, rule), lang);
  const { translate } = exportLocaleOf(revision.language);
  const title = translate("exports.editable.circulated", {
    rule: revision.rule,
    number: circular.number,
  });
  return editable(revision, title, circular.date, {
    kind: "revision",
    circular: circular.id,
    revision: revision.id,
  });
}

/** A staff draft, for a colleague or a translator to edit in Word. */
export async function editableDraft(
  context: Context,
  id: string,
  { lang }: ExportQuery,
): Promise<Publication> {
  const draft = await readDraft(context, id);
  const revision = viewDraft(draft, lang);
  const [save] = draft.texts.filter(({ language }) => language === revision.language);
  const title = exportLocaleOf(revision.language).translate("exports.draft", { rule: draft.rule });
  return editable(revision, title, await now(context.database), {
    kind: "draft",
    ...(draft.circularId && { circular: draft.circularId }),
    draft: draft.id,
    save: String(save.number),
  });
}
