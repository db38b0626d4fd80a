import { demand } from "../../procedure/roles";
import { lockCircular, revisionOfRule } from "../../records/circular";
import { loadDraft } from "../../records/draft";
import { recordPlacement } from "../circulars/place-draft";
import { type Context, transact } from "../context";
import { addDraft } from "../drafts/start";
import { checkCorrectable, checkPublished } from "./correctable";

/** Gives the id of a draft that starts from the circulated text and awaits a corrigendum. */
export async function startCorrection(
  context: Context,
  id: string,
  typedRule: string,
): Promise<string> {
  demand(context.actor, "draft");
  return transact(context, async (work) => {
    const { transaction, actor } = work;
    const circular = await lockCircular(transaction, actor, id);
    checkPublished(circular);
    const { rule, draftId, annex, place, marker } = revisionOfRule(circular, typedRule);
    checkCorrectable(circular, rule);
    const circularId = circular.id;
    const started = await transaction.draft.findFirst({
      where: { circularId, rule, revision: null },
    });
    if (started) return started.id;
    const { baseId, suppresses, effectiveDates, imported, texts } = await loadDraft(
      transaction,
      draftId,
    );
    // An imported NOC that staff had edited went out as a MOD, and stays one.
    const wasEdited = imported?.marker === "NOC" && marker !== "NOC";
    const copy = await addDraft(work, {
      ...{ rule, suppresses, effectiveDates, circularId, annex, place },
      baseId: baseId ?? undefined,
      imported: wasEdited ? { ...imported, marker: "MOD" } : imported,
      texts: texts.map(({ language, title, markdown, reasons }) => ({
        language,
        title,
        markdown,
        reasons,
      })),
    });
    // A translation that had fallen behind is still behind.
    for (const { language, rendered } of texts) {
      if (!rendered) continue;
      await transaction.draftSave.updateMany({
        where: { draftId: copy, language },
        data: { rendered: { ...rendered } },
      });
    }
    return copy;
  });
}

/** Sets a draft aside for a published circular. Nobody else sees it until it is issued. */
export async function placeInAddendum(
  context: Context,
  id: string,
  draftId: string,
): Promise<void> {
  demand(context.actor, "draft");
  await transact(context, async (work) => {
    const circular = await lockCircular(work.transaction, work.actor, id);
    checkPublished(circular);
    checkCorrectable(circular, (await loadDraft(work.transaction, draftId)).rule);
    await recordPlacement(work, circular, draftId);
  });
}
