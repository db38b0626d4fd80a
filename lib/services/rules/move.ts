import { z } from "zod";
import { Refusal } from "../../messages/refusal";
import { demand } from "../../procedure/roles";
import { bookLock, storedOrder, storeOrder } from "../../records/book";
import { notReplaced } from "../../records/erratum";
import { lock } from "../../store/lock";
import { type BookEntry, entryKey, withRuleMoved, withRules } from "../../text/book-order";
import { isTitleId } from "../../text/book-place";
import { checkRuleId } from "../../text/rule-id";
import { type Context, transact } from "../context";
import { checkInput, textInput } from "../input";

export const moveInput = z.object({
  after: textInput(300)
    .optional()
    .describe("`rule 9.27`, or `chapter AR9` for its start. Without it, the Rule's id places it"),
  asChapter: z.boolean().optional().describe("As a chapter of its own, after that one"),
});

/** A chapter that no file gave a heading has no entry of its own. */
function entryNamed(order: readonly BookEntry[], key: string): BookEntry | undefined {
  const member = order.find(({ chapter }) => chapter && key === `chapter ${chapter}`);
  if (member) return { ...member, kind: "chapter", name: member.chapter };
  return order.find((entry) => entry.chapter && entryKey(entry) === key);
}

/** Gives a Rule another place in the book, on every date. Answers with its id. */
export async function moveRule(context: Context, id: string, input: unknown): Promise<string> {
  demand(context.actor, "draft");
  const { after, asChapter = false } = checkInput(moveInput, input);
  const rule = checkRuleId(id);
  if (asChapter && !isTitleId(rule))
    throw new Refusal("invalid", "book.move.numbered", undefined, "asChapter");
  await transact(context, async ({ transaction, record }) => {
    await lock(transaction, bookLock);
    const held = await transaction.version.groupBy({ by: "rule", where: notReplaced });
    const rules = held.map((each) => each.rule);
    if (!rules.includes(rule)) throw new Refusal("not-found", "rules.unknown", { rule });
    const stored = await storedOrder(transaction);
    const others = stored.filter(({ kind, name }) => kind !== "rule" || name !== rule);
    record({ action: "rule.move", subject: rule, details: { after, asChapter } });
    if (!after) return storeOrder(transaction, others);
    const order = withRules(
      others,
      rules.filter((other) => other !== rule),
    );
    const anchor = entryNamed(order, after);
    if (!anchor) throw new Refusal("invalid", "book.move.unknownPlace", undefined, "after");
    await storeOrder(transaction, withRuleMoved(order, rule, anchor, asChapter));
  });
  return rule;
}
