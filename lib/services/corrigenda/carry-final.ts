import { treeOf } from "../../drafting/parsed";
import { Refusal } from "../../messages/refusal";
import {
  loadCircular,
  type LoadedCircular,
  revisionOfRule,
  type RevisionRow,
} from "../../records/circular";
import { loadDossier, standingTexts } from "../../records/dossier";
import { chooseMerge, mergeTrees } from "../../redline/merge/three-way";
import { writeMarkdown } from "../../text/markdown/write";
import { addFinal } from "../board/final-draft";
import type { Work } from "../context";

/** Merges the final draft onto the corrected text, so that what was accepted stays accepted. */
export async function carryFinal(
  work: Work,
  circular: LoadedCircular,
  replaced: RevisionRow,
): Promise<void> {
  const { transaction, actor } = work;
  const former = await loadDossier(transaction, circular, replaced);
  if (former.finals.length === 0) return;
  const corrected = await loadCircular(transaction, actor, circular.id);
  let dossier = await loadDossier(transaction, corrected, revisionOfRule(corrected, replaced.rule));
  for (const { language, markdown } of former.finals) {
    const [before, after] = [former, dossier].map((each) =>
      standingTexts(each).find((text) => text.language === language),
    );
    if (!before || !after) continue;
    const merge = mergeTrees(before.proposed, treeOf(markdown), after.proposed, { level: "word" });
    if (merge.conflicts.length > 0) {
      const provisions = merge.conflicts.map(({ address }) => address).join(", ");
      throw new Refusal("conflict", "circulars.finalInTheWay", { rule: replaced.rule, provisions });
    }
    dossier = await addFinal(work, dossier, language, writeMarkdown(chooseMerge(merge, [])));
  }
}
