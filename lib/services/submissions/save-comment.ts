import { Refusal } from "../../messages/refusal";
import { demandAdministration } from "../../procedure/roles";
import { loadCircular } from "../circulars/circular";
import { type Context, transact } from "../context";
import { checkInput } from "../input";
import { anchorComments, commentInput } from "./comment";
import { lockSubmissions } from "./receive";
import { unsentBy } from "./unsent";

/** Adds an unsent comment, or with `id` rewrites one. */
export async function saveComment(
  context: Context,
  circular: string,
  sent: unknown,
  id?: string,
): Promise<void> {
  const administrationSymbol = demandAdministration(context.actor, "comment");
  const input = checkInput(commentInput, sent);
  await transact(context, async (work) => {
    const { transaction, actor } = work;
    await lockSubmissions(work, circular, administrationSymbol);
    const loaded = await loadCircular(transaction, actor, circular);
    const [comment] = await anchorComments(transaction, loaded, [input], (_index, name) => name);
    const { revisionId, provision, position, text, proposedText } = comment;
    const data = { administrationSymbol, revisionId, provision, position, text, proposedText };
    if (id === undefined) {
      await transaction.unsentComment.create({ data });
      return;
    }
    const where = { id, ...unsentBy(administrationSymbol, circular) };
    const { count } = await transaction.unsentComment.updateMany({ where, data });
    if (count === 0) throw new Refusal("not-found", "submissions.commentGone");
  });
}
