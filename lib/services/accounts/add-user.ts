import { z } from "zod";
import { Refusal } from "../../messages/refusal";
import { demand, roles, speaksForAdministration } from "../../procedure/roles";
import { lock } from "../../store/lock";
import { type Context, transact } from "../context";
import { checkInput, textInput } from "../input";
import { issueToken } from "./tokens";
import { emailInput } from "./user";

const userInput = z.object({
  email: emailInput,
  role: z.enum(roles),
  administration: textInput(20).trim().toUpperCase().optional(),
});

/** The account has no password: its user chooses one through the one-time `passwordToken`. */
export async function addUser(
  context: Context,
  input: unknown,
): Promise<{ email: string; passwordToken: string }> {
  demand(context.actor, "manageAccounts");
  const { email, role, administration } = checkInput(userInput, input);
  if (speaksForAdministration(role) !== Boolean(administration)) {
    const key = administration
      ? "accounts.administrationUnwanted"
      : "accounts.administrationNeeded";
    throw new Refusal("invalid", key, { role }, "administration");
  }
  return transact(context, async ({ transaction, record }) => {
    await lock(transaction, "accounts");
    const symbol = administration || undefined;
    if (symbol && !(await transaction.administration.findUnique({ where: { symbol } }))) {
      throw new Refusal("invalid", "accounts.unknownAdministration", { symbol }, "administration");
    }
    if (await transaction.user.findUnique({ where: { email } })) {
      throw new Refusal("conflict", "accounts.userExists", { email }, "email");
    }
    const user = await transaction.user.create({
      data: { email, role, administrationSymbol: symbol },
    });
    record({ action: "user.add", subject: email, details: { role, administration: symbol } });
    return { email, passwordToken: await issueToken(transaction, "password", user.id) };
  });
}
