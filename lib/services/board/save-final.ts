import { z } from "zod";
import { treeOf } from "../../drafting/parsed";
import { Refusal } from "../../messages/refusal";
import { limits } from "../../procedure/limits";
import { demand } from "../../procedure/roles";
import { chooseMerge, mergeTrees } from "../../redline/merge/three-way";
import { writeMarkdown } from "../../text/markdown/write";
import { type Context, transact } from "../context";
import { checkInput, languageInput, textInput } from "../input";
import { addFinal, dossierToChange, finalMarkdown, standingTextIn } from "./final-draft";

export const finalInput = z.object({
  language: languageInput,
  /** Empty, it suppresses the Rule. */
  markdown: textInput(limits.textCharacters),
  /** The save that the author started from, or 0. What others saved since is then kept. */
  after: z.coerce.number().int().min(0).max(1_000_000).optional(),
});

export async function saveFinal(
  context: Context,
  circular: string,
  rule: string,
  sent: unknown,
): Promise<void> {
  demand(context.actor, "consolidate");
  const { language, markdown, after } = checkInput(finalInput, sent);
  await transact(context, async (work) => {
    const dossier = await dossierToChange(work, circular, rule);
    const text = standingTextIn(dossier, language);
    const current = finalMarkdown(dossier, text);
    const start = await work.transaction.finalSave.findFirst({
      where: { revisionId: dossier.revision.id, language, number: { lte: after } },
      orderBy: { number: "desc" },
    });
    const base = start?.markdown ?? text.markdown;
    let tree = treeOf(markdown);
    if (base !== current) {
      const merge = mergeTrees(treeOf(base), tree, treeOf(current), { level: "word" });
      if (merge.conflicts.length > 0) {
        throw new Refusal("conflict", "board.finalOvertaken", {
          provisions: merge.conflicts.map(({ address }) => address).join(", "),
        });
      }
      tree = chooseMerge(merge, []);
    }
    await addFinal(work, dossier, language, writeMarkdown(tree));
  });
}
