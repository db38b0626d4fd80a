import { z } from "zod";
import type { DraftContent } from "../../drafting/content";
import type { Merge } from "../../drafting/merge";
import { rebaseContent } from "../../drafting/rebase";
import { Refusal } from "../../messages/refusal";
import { demand } from "../../procedure/roles";
import { draftToChange, loadDraft, type LoadedDraft } from "../../records/draft";
import { baselineOf, contentOf } from "../../records/draft-content";
import { latestVersion, type VersionWithTexts } from "../../records/version";
import { mergeChoices } from "../../redline/merge/three-way";
import type { Transaction } from "../../store/database";
import type { Language } from "../../text/language";
import { type Context, transact } from "../context";
import { checkInput, languageInput } from "../input";
import { addSave } from "./add-save";

export interface RebasePlan {
  readonly onto: VersionWithTexts;
  /** Changes when the Rule or the draft does, so that choices are never applied to other conflicts. */
  readonly state: string;
  readonly merges: readonly (Merge<DraftContent> & { readonly language: Language })[];
}

async function planFor(database: Transaction, draft: LoadedDraft): Promise<RebasePlan | undefined> {
  const onto = await latestVersion(database, draft.rule);
  if (!onto || onto.id === draft.baseId || draft.circulated) return undefined;
  const rebased = { ...draft, base: onto };
  const merges = draft.texts.map((text) => {
    const { language } = text;
    const baselines = [baselineOf(draft, language), baselineOf(rebased, language)] as const;
    return { language, ...rebaseContent(contentOf(draft, text), ...baselines) };
  });
  return { onto, merges, state: [onto.id, ...draft.texts.map(({ number }) => number)].join("-") };
}

/** Undefined when the draft already stands on the Rule's latest version. */
export async function planRebase(
  { database, actor }: Context,
  id: string,
): Promise<RebasePlan | undefined> {
  demand(actor, "draft");
  return planFor(database, await loadDraft(database, id));
}

export const rebaseInput = z.object({
  state: z.string().optional().describe("From the plan. Needed with choices"),
  choices: z
    .partialRecord(languageInput, z.array(z.enum(mergeChoices)))
    .default({})
    .describe("One for each conflict: the draft's text, the decision's, or both"),
});

/** Moves a draft onto the Rule's latest version, in every language or in none. */
export async function rebaseDraft(context: Context, id: string, sent: unknown = {}): Promise<void> {
  demand(context.actor, "draft");
  const { state, choices } = checkInput(rebaseInput, sent);
  await transact(context, async (work) => {
    const draft = await draftToChange(work.transaction, id);
    const plan = await planFor(work.transaction, draft);
    if (!plan) return;
    const count = plan.merges.flatMap(({ conflicts }) => conflicts).length;
    if (state !== undefined && state !== plan.state)
      throw new Refusal("conflict", "drafts.planChanged");
    const isChosen = plan.merges.every(
      ({ language, conflicts }) => conflicts.length === (choices[language]?.length ?? 0),
    );
    if (count > 0 && !(state && isChosen))
      throw new Refusal("conflict", "drafts.choicesNeeded", { count });
    const baseId = plan.onto.id;
    await work.transaction.draft.update({ where: { id }, data: { baseId } });
    for (const { language, choose } of plan.merges) {
      const content = choose(choices[language] ?? []);
      await addSave(work, { ...draft, baseId }, { language, content, cause: "rebase" });
    }
    work.record({
      action: "draft.rebase",
      subject: draft.rule,
      details: { draft: id, version: plan.onto.number },
    });
  });
}
