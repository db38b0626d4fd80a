import type { Publication } from "../../formats/publication";
import { Refusal } from "../../messages/refusal";
import { now } from "../../store/clock";
import { loadCircular, revisionOfRule } from "../circulars/circular";
import { type RevisionView, viewDraft, viewRevision } from "../circulars/revision-view";
import type { Context } from "../context";
import { readDraft } from "../drafts/read";
import { treeOf } from "../texts/parsed";
import type { ExportQuery } from "./query";
import { caveatsOn } from "./revision";
import { publish, voiceOf } from "./voice";

/** The body is the proposed text and nothing else, so that every difference in it is the user's. */
function editable(
  revision: RevisionView,
  title: string,
  date: Date | string,
  origin: Readonly<Record<string, string>>,
): Publication {
  const { rule, language, markdown, marker } = revision;
  if (marker === "SUP") throw new Refusal("conflict", "exports.noTextToEdit", { rule });
  const voice = voiceOf(language);
  return publish(voice, date, {
    title,
    headNotes: [voice.translate("exports.editable.how"), ...caveatsOn(revision, voice)],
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
  const { translate } = voiceOf(revision.language);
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
  const title = voiceOf(revision.language).translate("exports.draft", { rule: draft.rule });
  return editable(revision, title, await now(context.database), {
    kind: "draft",
    ...(draft.circularId && { circular: draft.circularId }),
    draft: draft.id,
    save: String(save.number),
  });
}
