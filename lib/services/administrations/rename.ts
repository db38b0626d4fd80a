import { z } from "zod";
import { Refusal } from "../../messages/refusal";
import { demand } from "../../procedure/roles";
import { type Context, transact } from "../context";
import { checkInput, languageInput, requiredText } from "../input";
import { symbolInput } from "./add";

export const namesInput = z.partialRecord(languageInput, requiredText(200));

/** Replaces the names in every language. The symbol never changes, since receipts carry it. */
export async function renameAdministration(
  context: Context,
  typed: string,
  sent: unknown,
): Promise<void> {
  demand(context.actor, "manageAccounts");
  const symbol = checkInput(symbolInput, typed);
  const names = checkInput(namesInput, sent);
  if (Object.keys(names).length === 0) {
    throw new Refusal("invalid", "refusals.input.missing", undefined, "en");
  }
  await transact(context, async ({ transaction, record }) => {
    const { count } = await transaction.administration.updateMany({
      where: { symbol },
      data: { names },
    });
    if (count === 0) throw new Refusal("not-found", "accounts.unknownAdministration", { symbol });
    record({ action: "administration.rename", subject: symbol, details: names });
  });
}
