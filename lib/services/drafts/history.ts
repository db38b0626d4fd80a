import { z } from "zod";
import { type DraftContent, isSameContent } from "../../drafting/content";
import { preferring } from "../../drafting/merge";
import { rebaseContent } from "../../drafting/rebase";
import { demand } from "../../procedure/roles";
import { draftToChange, loadDraft, type LoadedSave, loadSave } from "../../records/draft";
import { baselineOf, contentOf, lastSaveIn } from "../../records/draft-content";
import { parseRow } from "../../records/json";
import type { Language } from "../../text/language";
import { type Context, transact } from "../context";
import { checkInput } from "../input";
import { addSave } from "./add-save";
import { saveNumberInput } from "./save";

export type SaveSummary = Pick<LoadedSave, "number" | "language" | "savedAt" | "savedBy" | "cause">;

/** Newest first. */
export async function listSaves(
  { database, actor }: Context,
  id: string,
  language?: Language,
): Promise<SaveSummary[]> {
  demand(actor, "draft");
  await loadDraft(database, id);
  return database.draftSave.findMany({
    where: { draftId: id, language },
    select: { number: true, language: true, savedAt: true, savedBy: true, cause: true },
    orderBy: { number: "desc" },
  });
}

const input = z.object({ number: saveNumberInput });

export async function readSave(
  { database, actor }: Context,
  id: string,
  sent: unknown,
): Promise<DraftContent> {
  demand(actor, "draft");
  const { number } = checkInput(input, sent);
  return contentOf(await loadDraft(database, id), await loadSave(database, id, number));
}

/** Saves an earlier save anew. One made before a rebase keeps what the decision since changed. */
export async function restoreSave(context: Context, id: string, sent: unknown): Promise<Language> {
  demand(context.actor, "draft");
  const { number } = checkInput(input, sent);
  return transact(context, async (work) => {
    const draft = await draftToChange(work.transaction, id);
    const save = await loadSave(work.transaction, id, number);
    const { language } = save;
    let content = contentOf(draft, save);
    if (save.baseId !== draft.baseId) {
      const where = { id: save.baseId ?? "" };
      const base = await work.transaction.version.findUnique({ where, include: { texts: true } });
      const baselines = [
        baselineOf({ ...draft, base: base && parseRow(base) }, language),
        baselineOf(draft, language),
      ] as const;
      content = preferring("ours", rebaseContent(content, ...baselines));
    }
    if (!isSameContent(content, contentOf(draft, lastSaveIn(draft, language)))) {
      await addSave(work, draft, { language, content, cause: "restore" });
    }
    return language;
  });
}
