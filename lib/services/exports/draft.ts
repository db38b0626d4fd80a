import type { Publication } from "../../formats/publication";
import { now } from "../../store/clock";
import { viewDraft } from "../circulars/revision-view";
import type { Context } from "../context";
import { readDraft } from "../drafts/read";
import type { ExportQuery } from "./query";
import { revisionParts } from "./revision";
import { publish, voiceOf } from "./voice";

/** A staff draft as its annex would print it. */
export async function draftPublication(
  context: Context,
  id: string,
  { lang, full }: ExportQuery,
): Promise<Publication> {
  const draft = await readDraft(context, id);
  const revision = viewDraft(draft, lang);
  const voice = voiceOf(revision.language);
  return publish(voice, await now(context.database), {
    title: voice.translate("exports.draft", { rule: draft.rule }),
    headNotes: draft.circulated ? [] : [voice.translate("exports.unpublished")],
    parts: revisionParts(revision, voice, { full }),
  });
}
