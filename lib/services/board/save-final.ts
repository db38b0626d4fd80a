import { z } from "zod";
import { type DraftConflict, type Merge, mergeText } from "../../drafting/merge";
import { canonical } from "../../drafting/parsed";
import { Refusal } from "../../messages/refusal";
import { limits } from "../../procedure/limits";
import { demand } from "../../procedure/roles";
import type { Dossier } from "../../records/dossier";
import { keyOf } from "../../redline/merge/content";
import { mergeChoices } from "../../redline/merge/three-way";
import type { Transaction } from "../../store/database";
import type { FinalSave } from "../../store/generated/client";
import { sha256 } from "../../store/hash";
import { writeMarkdown } from "../../text/markdown/write";
import { type Context, transact } from "../context";
import { checkInput, languageInput, textInput } from "../input";
import { addFinal, dossierToChange, finalMarkdown, standingTextIn } from "./final-draft";
import { readDossier } from "./read";

export const finalInput = z.object({
  language: languageInput,
  /** Empty, it suppresses the Rule. */
  markdown: textInput(limits.textCharacters),
  /** The save that the author started from, or 0. What others saved since is then kept. */
  after: z.coerce.number().int().min(0).max(1_000_000).optional(),
  state: z.string().max(100).optional().describe("From the plan of the merge. Needed with choices"),
  choices: z
    .array(z.enum(mergeChoices))
    .default([])
    .describe("One for each conflict: this text, the one saved meanwhile, or both"),
});

export interface FinalMergePlan {
  /** Changes when the conflicts do, so that choices are never applied to others. */
  readonly state: string;
  /** Who saved last. */
  readonly savedBy: string;
  readonly conflicts: readonly DraftConflict[];
}

async function mergeWithSaved(
  database: Transaction,
  dossier: Dossier,
  { language, markdown: ours, after }: z.output<typeof finalInput>,
): Promise<FinalMergePlan & Merge<string>> {
  const text = standingTextIn(dossier, language);
  const lastSave = (upTo?: number): Promise<FinalSave | null> =>
    database.finalSave.findFirst({
      where: { revisionId: dossier.revision.id, language, number: { lte: upTo } },
      orderBy: { number: "desc" },
    });
  const started = (await lastSave(after))?.markdown ?? text.markdown;
  const theirs = finalMarkdown(dossier, text);
  // Two who bring back a suppressed Rule have both edited the text that it took away.
  const base = ours && theirs ? started || text.markdown || writeMarkdown(text.inForce) : started;
  const merge = mergeText({ base: started === theirs ? theirs : base, ours, theirs });
  return {
    ...merge,
    state: sha256(keyOf(merge.conflicts)),
    savedBy: (await lastSave())?.savedBy ?? "",
  };
}

/** Where a text conflicts with what others saved since its author started. Nothing is stored. */
export async function planFinalMerge(
  context: Context,
  circular: string,
  rule: string,
  sent: unknown,
): Promise<FinalMergePlan> {
  demand(context.actor, "consolidate");
  const input = checkInput(finalInput, sent);
  const dossier = await readDossier(context, circular, rule);
  const { state, savedBy, conflicts } = await mergeWithSaved(context.database, dossier, input);
  return { state, savedBy, conflicts };
}

/** Merges as the desk does. Where that conflicts, nothing is saved until a choice comes for each. */
export async function saveFinal(
  context: Context,
  circular: string,
  rule: string,
  sent: unknown,
): Promise<void> {
  demand(context.actor, "consolidate");
  const input = checkInput(finalInput, sent);
  await transact(context, async (work) => {
    const dossier = await dossierToChange(work, circular, rule);
    const { conflicts, state, choose } = await mergeWithSaved(work.transaction, dossier, input);
    const isChosen = input.state === state && input.choices.length === conflicts.length;
    if (conflicts.length > 0 && !isChosen) {
      const provisions = [...new Set(conflicts.map(({ address }) => address ?? rule))].join(", ");
      throw new Refusal("conflict", "board.finalOvertaken", { provisions }, "choices");
    }
    await addFinal(work, dossier, input.language, canonical(choose(input.choices)));
  });
}
