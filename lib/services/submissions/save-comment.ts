import { isDeepStrictEqual } from "node:util";
import { z } from "zod";
import { Refusal } from "../../messages/refusal";
import { limits } from "../../procedure/limits";
import { demand } from "../../procedure/roles";
import type { Context } from "../context";
import { checkInput, textInput } from "../input";
import { anchorComments, commentInput } from "./comment";
import { changeDrafts } from "./drafting";
import {
  type CheckedComment,
  checkRoom,
  checkUnsent,
  columnsOf,
  loadUnsent,
  unsentBy,
} from "./unsent";

const input = z.object({
  /** Chosen by the form, so that a save which is sent twice makes one comment. */
  id: z.uuid(),
  /** The version that was edited: 0 for a new comment. */
  version: z.int().min(0),
  /** Who typed it. If someone else has since signed in, it is not saved under their name. */
  user: z.string().optional(),
  content: z.object({
    ...commentInput.shape,
    position: commentInput.shape.position.nullable(),
    text: textInput(limits.commentCharacters),
  }),
});

export interface Saving {
  /** False where a colleague changed or removed it first. Nothing was then written. */
  readonly saved: boolean;
  /** The comment as it now is, if it still exists. */
  readonly stored?: CheckedComment;
}

/** Adds or rewrites an unsent comment, finished or not. */
export async function saveComment(
  context: Context,
  circularId: string,
  sent: unknown,
): Promise<Saving> {
  demand(context.actor, "comment");
  const { id, version, user, content } = checkInput(input, sent);
  if (user && user !== context.actor.userId)
    throw new Refusal("signed-out", "submissions.otherUser");
  return changeDrafts(
    context,
    circularId,
    async ({ transaction, circular, administration, savedBy }) => {
      const [comment] = await anchorComments(
        transaction,
        circular,
        [content],
        (_index, name) => name,
      );
      const data = { ...columnsOf(comment), savedBy };
      const ours = unsentBy(administration, circular.id);
      let { count } = await transaction.unsentComment.updateMany({
        where: { id, ...ours, version },
        data: { ...data, version: { increment: 1 } },
      });
      if (count === 0 && version === 0) {
        checkRoom((await transaction.unsentComment.count({ where: ours })) + 1);
        ({ count } = await transaction.unsentComment.createMany({
          data: { ...data, id, administrationSymbol: administration },
          skipDuplicates: true,
        }));
      }
      const [stored] = await loadUnsent(transaction, administration, circular, id);
      return {
        // A save that had no answer is sent again, and may find itself already made.
        saved:
          count > 0 ||
          (stored !== undefined && isDeepStrictEqual(columnsOf(stored), columnsOf(comment))),
        stored: stored && (await checkUnsent(transaction, circular, stored)),
      };
    },
  );
}
