import { Refusal } from "../../messages/refusal";
import { applyProposal, withdrawProposal } from "../../redline/merge/apply";
import type { Verdict } from "../../procedure/verdicts";
import type { Language } from "../../text/language";
import { writeMarkdown } from "../../text/markdown/write";
import type { Work } from "../context";
import type { SubmittedComment } from "../submissions/submitted";
import { treeOf } from "../texts/parsed";
import { type Dossier, standingTexts } from "./dossier";
import { addFinal, finalMarkdown } from "./final-draft";
import { proposalsIn } from "./proposals";

export function commentsAnswered(
  { comments, responses }: Dossier,
  ...wanted: Verdict[]
): SubmittedComment[] {
  const ids = new Set(
    responses.filter(({ verdict }) => wanted.includes(verdict)).map(({ commentId }) => commentId),
  );
  return comments.filter(({ id }) => ids.has(id));
}

/** Puts the comments' texts into the final draft, or takes them out, in each language that has them. */
export async function applyComments(
  work: Work,
  dossier: Dossier,
  comments: readonly SubmittedComment[],
  direction: "apply" | "withdraw",
  only?: Language,
): Promise<Dossier> {
  const staying = commentsAnswered(dossier, "accepted").filter(
    (comment) => !comments.includes(comment),
  );
  let changed = dossier;
  for (const text of standingTexts(dossier)) {
    const proposals = proposalsIn(dossier, comments, text.language);
    if (proposals.length === 0 || (only && text.language !== only)) continue;
    let tree = treeOf(finalMarkdown(dossier, text));
    for (const proposal of proposals) {
      const result =
        direction === "apply"
          ? applyProposal(text.proposed, tree, proposal)
          : withdrawProposal(
              text.proposed,
              tree,
              proposal,
              proposalsIn(dossier, staying, text.language),
            );
      if (result.kind === "conflict")
        throw new Refusal("conflict", `board.cannot.${direction}`, undefined, "verdict");
      tree = result.tree;
    }
    changed = await addFinal(work, changed, text.language, writeMarkdown(tree));
  }
  return changed;
}
