import { z } from "zod";
import { Refusal } from "../../messages/refusal";
import { demand } from "../../procedure/roles";
import { type Context, transact } from "../context";
import { checkInput, requiredText } from "../input";

export const symbolInput = z
  .string()
  .trim()
  .toUpperCase()
  .refine((symbol) => /^[A-Z][A-Z0-9]{0,7}$/.test(symbol), { params: { problem: "symbol" } });

export const administrationInput = z.object({ symbol: symbolInput, name: requiredText(200) });

export async function addAdministration(context: Context, sent: unknown): Promise<void> {
  demand(context.actor, "manageAccounts");
  const { symbol, name } = checkInput(administrationInput, sent);
  await transact(context, async ({ transaction, record }) => {
    const { count } = await transaction.administration.createMany({
      data: { symbol, names: { en: name } },
      skipDuplicates: true,
    });
    if (count === 0) {
      throw new Refusal("conflict", "accounts.administrationExists", { symbol }, "symbol");
    }
    record({ action: "administration.add", subject: symbol, details: { name } });
  });
}
