import { z } from "zod";
import { Refusal } from "../../messages/refusal";
import type { Transaction } from "../../store/database";
import { lock } from "../../store/lock";
import { type Context, transact } from "../context";
import { checkInput } from "../input";
import { hashPassword } from "./password";
import { findToken } from "./tokens";
import { emailInput, passwordInput } from "./user";

const input = z.object({ token: z.string(), email: emailInput, password: passwordInput });

export async function canSetUp(database: Transaction, token: string): Promise<boolean> {
  const admins = await database.user.count({ where: { role: "admin" } });
  return admins === 0 && Boolean(await findToken(database, "setup", token));
}

/** The link that `rop serve` printed is the permission, for as long as there is no admin. */
export async function createFirstAdmin(context: Context, sent: unknown): Promise<void> {
  const { token, email, password } = checkInput(input, sent);
  const spent = new Refusal("forbidden", "accounts.linkSpent");
  if (!(await canSetUp(context.database, token))) throw spent;
  const passwordHash = await hashPassword(password);
  await transact(context, async ({ transaction, record }) => {
    await lock(transaction, "accounts");
    if (!(await canSetUp(transaction, token))) throw spent;
    if (await transaction.user.findUnique({ where: { email } })) {
      throw new Refusal("conflict", "accounts.userExists", { email }, "email");
    }
    await transaction.token.deleteMany({ where: { purpose: "setup" } });
    await transaction.user.create({ data: { email, role: "admin", passwordHash } });
    record({ action: "user.add", subject: email, details: { role: "admin" } });
  });
}
