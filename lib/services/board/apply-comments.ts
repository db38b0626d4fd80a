import { treeOf } from "../../drafting/parsed";
import { Refusal } from "../../messages/refusal";
import type { Verdict } from "../../procedure/positions";
import { type Dossier, standingTexts } from "../../records/dossier";
import type { SubmittedComment } from "../../records/submission";
import { applyProposal, withdrawProposal } from "../../redline/merge/apply";
import type { Language } from "../../text/language";
import { writeMarkdown } from "../../text/markdown/write";
import type { Work } from "../context";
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

/** The dossier as it was for the authors of these comments: one for each revision that they saw. */
export function asCommentedOn(dossier: Dossier, comments: readonly SubmittedComment[]): Dossier[] {
  const ids = new Set(comments.map(({ revisionId }) => revisionId));
  return [...ids].map((id) => ({ ...dossier, revision: { ...dossier.revision, id } }));
}

/**
 * Puts the comments' texts into the final draft, or takes them out, in each language that has them.
 * Each is read against the text that it was written on, which a corrigendum may have replaced.
 */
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
  const sources = asCommentedOn(dossier, comments);
  const saves = standingTexts(dossier).flatMap((text) => {
    const { language } = text;
    if (only && language !== only) return [];
    const start = treeOf(finalMarkdown(dossier, text));
    let tree = start;
    for (const source of sources) {
      const base = standingTexts(source).find((each) => each.language === language)?.proposed;
      if (!base) continue;
      for (const proposal of proposalsIn(source, comments, language)) {
        const result =
          direction === "apply"
            ? applyProposal(base, tree, proposal)
            : withdrawProposal(base, tree, proposal, proposalsIn(source, staying, language));
        if (result.kind === "conflict")
          throw new Refusal("conflict", `board.cannot.${direction}`, undefined, "verdict");
        tree = result.tree;
      }
    }
    return tree === start ? [] : [{ language, markdown: writeMarkdown(tree) }];
  });
  let changed = dossier;
  for (const { language, markdown } of saves) {
    changed = await addFinal(work, changed, language, markdown);
  }
  return changed;
}
