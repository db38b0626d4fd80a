import { z } from "zod";
import { Refusal } from "../../messages/refusal";
import { demand } from "../../procedure/roles";
import { lock } from "../../store/lock";
import { type Context, transact } from "../context";
import { requiredText, withInput } from "../input";

export const symbolInput = z
  .string()
  .trim()
  .toUpperCase()
  .refine((symbol) => /^[A-Z][A-Z0-9]{0,7}$/.test(symbol), { params: { problem: "symbol" } });

export const administrationInput = z.object({ symbol: symbolInput, name: requiredText(200) });

export async function addAdministration(context: Context, sent: unknown): Promise<void> {
  demand(context.actor, "manageAccounts");
  await transact(context, async ({ transaction, record }) => {
    await lock(transaction, "administrations");
    const { symbol, name } = await withInput(administrationInput, sent, async (given) => {
      const { symbol } = given;
      if (!(await transaction.administration.findUnique({ where: { symbol } }))) return given;
      throw new Refusal("conflict", "accounts.administrationExists", { symbol }, "symbol");
    });
    await transaction.administration.create({ data: { symbol, names: { en: name } } });
    record({ action: "administration.add", subject: symbol, details: { name } });
  });
}
