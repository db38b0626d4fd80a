import { z } from "zod";
import { Refusal } from "../../messages/refusal";
import { demand } from "../../procedure/roles";
import { meetingNumberInput } from "../../records/meeting";
import { now } from "../../store/clock";
import type { Transaction } from "../../store/database";
import type { ForthcomingRule } from "../../store/generated/client";
import { lock } from "../../store/lock";
import { checkRuleId } from "../../text/rule-id";
import { type Context, transact } from "../context";
import { checkInput, dateInput, languageInput, requiredText } from "../input";

export const forthcomingInput = z.object({
  rule: requiredText(200).optional(),
  subject: requiredText(2000),
  language: languageInput,
  expectedDate: dateInput.describe("When the draft is expected to be circulated"),
  meetingNumber: meetingNumberInput.optional(),
});

export async function entryToChange(
  transaction: Transaction,
  id: string,
): Promise<ForthcomingRule> {
  await lock(transaction, "forthcoming");
  const entry =
    /^[\w-]+$/.test(id) && (await transaction.forthcomingRule.findUnique({ where: { id } }));
  if (!entry) throw new Refusal("not-found", "preparing.forthcoming.unknown");
  return entry;
}

/** Adds an entry to the list of Rules to come, or replaces the one named. Gives its id. */
export async function saveForthcoming(
  context: Context,
  sent: unknown,
  id?: string,
): Promise<string> {
  demand(context.actor, "draft");
  const { rule, meetingNumber = null, ...given } = checkInput(forthcomingInput, sent);
  const data = { ...given, meetingNumber, rule: rule ? checkRuleId(rule) : null };
  return transact(context, async ({ transaction, record }) => {
    const saved =
      id === undefined
        ? await transaction.forthcomingRule.create({ data })
        : await transaction.forthcomingRule.update({
            where: { id: (await entryToChange(transaction, id)).id },
            data: { ...data, changedAt: await now(transaction) },
          });
    record({ action: "forthcoming.save", subject: data.rule ?? data.subject, details: data });
    return saved.id;
  });
}

export async function removeForthcoming(context: Context, id: string): Promise<void> {
  demand(context.actor, "draft");
  await transact(context, async ({ transaction, record }) => {
    const { rule, subject, expectedDate } = await entryToChange(transaction, id);
    await transaction.forthcomingRule.delete({ where: { id } });
    record({ action: "forthcoming.remove", subject: rule ?? subject, details: { expectedDate } });
  });
}
