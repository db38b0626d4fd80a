import { z } from "zod";
import { treeOf } from "../../drafting/parsed";
import { mapInTurns } from "../../jobs/in-turns";
import { Refusal } from "../../messages/refusal";
import { limits } from "../../procedure/limits";
import { commentKinds, type Position, positions } from "../../procedure/positions";
import { type LoadedCircular, revisionOfRule, type RevisionRow } from "../../records/circular";
import { frozenRevision } from "../../records/revision";
import type { CommentContent } from "../../records/submission";
import type { ProvisionIds } from "../../redline/identity";
import type { Transaction } from "../../store/database";
import { findAddress } from "../../text/provisions";
import { languageInput, requiredText, textInput } from "../input";

export const longestQuote = 2000;

export const commentInput = z.strictObject({
  rule: requiredText(200),
  /** The circulated text that it was written on. Without it, the one that now stands. */
  revisionId: requiredText(100).optional(),
  provision: textInput(200).trim().nullish(),
  position: z.enum(positions),
  kind: z.enum(commentKinds).nullish(),
  quote: textInput(longestQuote).trim().nullish(),
  /** May be left out of support, and beside a proposed text. */
  text: requiredText(limits.commentCharacters).optional(),
  /** Replaces the provision, label included. Empty, it proposes to delete the provision. */
  proposedText: textInput(limits.commentCharacters).nullish(),
  /** The language of the text that it quotes or amends, where that is not the submission's. */
  textLanguage: languageInput.nullish(),
});

export type CommentInput = z.output<typeof commentInput>;

/** A comment that is being written may not have taken a position yet. */
export type UnsentContent = CommentContent<Position | null>;

/** Equal for two comments that say the same about the same text. */
export function contentKey(comment: UnsentContent): string {
  const { revisionId, provision, position, kind, quote, text, proposedText } = comment;
  const language = proposedText ? comment.textLanguage : null;
  return JSON.stringify([
    revisionId,
    provision,
    position,
    kind,
    quote,
    text.trim(),
    proposedText,
    language,
  ]);
}

export function lacksWords({ position, text, proposedText }: UnsentContent): boolean {
  return position !== "support" && proposedText === null && !text.trim();
}

/** The revision named, which a corrigendum may have replaced, or else the one that stands. */
function revisionFor(
  circular: LoadedCircular,
  { rule, revisionId }: Pick<CommentInput, "rule" | "revisionId">,
  field?: string,
): RevisionRow {
  if (!revisionId) return revisionOfRule(circular, rule, field);
  const revision = [...circular.revisions, ...circular.formerRevisions].find(
    (each) => each.id === revisionId && each.rule.toUpperCase() === rule.toUpperCase(),
  );
  if (!revision) throw new Refusal("invalid", "submissions.unknownRevision", { rule }, field);
  return revision;
}

/** Reads each comment's Rule and label against the circulated text, and ties it to its provision. */
export async function anchorComments<Stance>(
  database: Transaction,
  circular: LoadedCircular,
  comments: readonly (Omit<CommentInput, "position"> & { readonly position: Stance })[],
  fieldOf: (index: number, name: string) => string,
  { areParsed = false } = {},
): Promise<(CommentContent<Stance> & { readonly provisionId: string | null })[]> {
  const idsByRevision = new Map<string, ProvisionIds>();
  for (const { id } of [...circular.revisions, ...circular.formerRevisions]) {
    idsByRevision.set(id, (await frozenRevision(database, id)).provisionIds);
  }
  return mapInTurns(comments, (comment, index) => {
    const { position, kind = null, text = "", proposedText = null, textLanguage = null } = comment;
    const { id: revisionId, rule } = revisionFor(circular, comment, fieldOf(index, "rule"));
    const ids = idsByRevision.get(revisionId) ?? {};
    const provision = comment.provision ? findAddress(Object.keys(ids), comment.provision) : null;
    if (provision === undefined) {
      const values = { rule, provision: comment.provision ?? "" };
      throw new Refusal(
        "invalid",
        "submissions.unknownProvision",
        values,
        fieldOf(index, "provision"),
      );
    }
    // Parsing refuses a text nested too deeply now, and not on the Board's page later.
    if (proposedText && !areParsed) treeOf(proposedText);
    const provisionId = provision === null ? null : ids[provision];
    const quote = comment.quote || null;
    return {
      revisionId,
      rule,
      provision,
      provisionId,
      position,
      kind,
      quote,
      text,
      proposedText,
      textLanguage,
    };
  });
}
