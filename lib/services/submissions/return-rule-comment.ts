import { z } from "zod";
import { queueNotice, usersOf } from "../../jobs/mail/queue";
import { Refusal } from "../../messages/refusal";
import { demand } from "../../procedure/roles";
import { now } from "../../store/clock";
import { type Context, transact } from "../context";
import { checkInput } from "../input";
import { readRule } from "../rules/read";
import { returnInput } from "./acts";

const numberInput = z.coerce.number().pipe(z.int32());

/** Hides the words of a comment on a Rule in force. The fact stays, and so does a disagreement. */
export async function returnRuleComment(
  context: Context,
  id: string,
  place: number | string,
  sent: unknown,
): Promise<void> {
  demand(context.actor, "register");
  const { reason } = checkInput(returnInput, sent);
  const number = numberInput.safeParse(place).data ?? 0;
  const { rule } = await readRule(context, id);
  await transact(context, async ({ transaction, actor, record }) => {
    const comment = await transaction.ruleComment.findFirst({ where: { rule, number } });
    if (!comment) {
      throw new Refusal("not-found", "submissions.unknownRuleComment", { rule, number: place });
    }
    const { count } = await transaction.ruleCommentReturn.createMany({
      data: { commentId: comment.id, reason, actor: actor.name, at: await now(transaction) },
      skipDuplicates: true,
    });
    if (count === 0) return;
    await queueNotice(transaction, usersOf(comment.administrationSymbol), `return ${comment.id}`, {
      subjectKey: "notices.commentReturned.subject",
      textKey: "notices.commentReturned.text",
      values: { rule, reason },
      path: `/rules/${encodeURIComponent(rule)}/comments`,
    });
    record({ action: "rule.returnComment", subject: rule, details: { number } });
  });
}
