import { z } from "zod";
import { Refusal } from "../../messages/refusal";
import { positions } from "../../procedure/positions";
import type { ProvisionIds } from "../../redline/identity";
import type { Transaction } from "../../store/database";
import { findAddress } from "../../text/provisions";
import { type LoadedCircular, revisionOfRule } from "../circulars/circular";
import { limits, requiredText, textInput } from "../input";
import { treeOf } from "../texts/parsed";

export const commentInput = z.strictObject({
  rule: requiredText(200),
  provision: textInput(200).trim().nullish(),
  position: z.enum(positions),
  text: requiredText(limits.commentCharacters),
  /** Replaces the provision, label included. Empty, it proposes to delete the provision. */
  proposedText: textInput(limits.commentCharacters).nullish(),
});

export type CommentInput = z.output<typeof commentInput>;

/** A comment tied to the circulated draft, and to the identity of its provision. */
export interface AnchoredComment {
  readonly revisionId: string;
  readonly rule: string;
  readonly provision: string | null;
  readonly provisionId: string | null;
  readonly position: string;
  readonly text: string;
  readonly proposedText: string | null;
}

/** Reads each comment's Rule and label against the circulated text. */
export async function anchorComments(
  database: Transaction,
  circular: LoadedCircular,
  comments: readonly CommentInput[],
  fieldOf: (index: number, name: string) => string,
): Promise<AnchoredComment[]> {
  const revisions = await database.revision.findMany({
    where: { circularId: circular.id },
    select: { id: true, provisionIds: true },
  });
  const idsByRevision = new Map(
    revisions.map((each) => [each.id, each.provisionIds as ProvisionIds]),
  );
  return comments.map(({ position, text, proposedText = null, ...place }, index) => {
    const { id: revisionId, rule } = revisionOfRule(circular, place.rule, fieldOf(index, "rule"));
    const ids = idsByRevision.get(revisionId) ?? {};
    const provision = place.provision ? findAddress(Object.keys(ids), place.provision) : null;
    if (provision === undefined) {
      const values = { rule, provision: place.provision ?? "" };
      throw new Refusal(
        "invalid",
        "submissions.unknownProvision",
        values,
        fieldOf(index, "provision"),
      );
    }
    // Parsing refuses a text nested too deeply now, and not on the Board's page later.
    if (proposedText) treeOf(proposedText);
    const provisionId = provision === null ? null : ids[provision];
    return { revisionId, rule, provision, provisionId, position, text, proposedText };
  });
}
