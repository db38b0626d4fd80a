import { z } from "zod";
import { Refusal } from "../../messages/refusal";
import { loadCircular, revisionOfRule } from "../../records/circular";
import { circulatedTexts } from "../../records/circulated-text";
import { frozenRevision } from "../../records/revision";
import { chooseText } from "../../text/language";
import type { Context } from "../context";
import { checkInput, requiredText } from "../input";
import { anchorComments } from "./comment";
import { changeDrafts } from "./drafting";
import { loadUnsent, type UnsentComment } from "./unsent";

export interface Destinations {
  readonly addresses: readonly string[];
  /** Where the same provision now stands, if the corrected text still has it. */
  readonly suggested?: string;
}

/** Where a comment written before a corrigendum could go in the corrected text. */
export async function destinationsOf(
  { database, actor }: Context,
  id: string,
  comment: UnsentComment,
): Promise<Destinations> {
  const standing = revisionOfRule(await loadCircular(database, actor, id), comment.rule);
  const idsOf = async (revision: string): Promise<Map<string, string>> =>
    new Map(Object.entries((await frozenRevision(database, revision)).provisionIds));
  const identity = (await idsOf(comment.revisionId)).get(comment.provision ?? "");
  const ids = await idsOf(standing.id);
  const { entries } = chooseText(
    await circulatedTexts(database, standing.id),
    comment.textLanguage ?? undefined,
  );
  const addresses = [...entries.keys()];
  return {
    addresses,
    suggested: addresses.find((address) => identity && ids.get(address) === identity),
  };
}

const input = z.object({ id: z.uuid(), provision: requiredText(200).optional() });

/** Only its authors move a draft to the corrected text. Left alone, it is sent on the text that they read. */
export function moveComment(context: Context, circularId: string, sent: unknown): Promise<void> {
  return changeDrafts(
    context,
    circularId,
    async ({ transaction, circular, administration, savedBy }) => {
      const { id, provision: label } = checkInput(input, sent);
      const comment = (await loadUnsent(transaction, administration, circular, id)).at(0);
      if (!comment) throw new Refusal("not-found", "submissions.commentGone");
      // A provision's text would otherwise become the proposal for the whole Rule.
      if (comment.provision !== null && !label && comment.proposedText !== null) {
        throw new Refusal("invalid", "submissions.needsProvision", undefined, "provision");
      }
      const place = { rule: comment.rule, provision: label, position: null };
      const [{ revisionId, provision }] = await anchorComments(
        transaction,
        circular,
        [place],
        (_index, name) => name,
      );
      await transaction.unsentComment.update({
        where: { id },
        data: { revisionId, provision, savedBy, version: { increment: 1 } },
      });
    },
  );
}
