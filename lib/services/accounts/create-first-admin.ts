import { z } from "zod";
import { Refusal } from "../../messages/refusal";
import type { Transaction } from "../../store/database";
import { lock } from "../../store/lock";
import { type Context, transact } from "../context";
import { withInput } from "../input";
import { checkEmailUnused } from "./add-user";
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
  const spent = new Refusal("forbidden", "accounts.linkSpent");
  const { token, email, password } = await withInput(input, sent, async (given) => {
    if (!(await canSetUp(context.database, given.token))) throw spent;
    await checkEmailUnused(context.database, given.email);
    return given;
  });
  const passwordHash = await hashPassword(password);
  await transact(context, async ({ transaction, record }) => {
    await lock(transaction, "accounts");
    if (!(await canSetUp(transaction, token))) throw spent;
    await checkEmailUnused(transaction, email);
    await transaction.token.deleteMany({ where: { purpose: "setup" } });
    await transaction.user.create({ data: { email, role: "admin", passwordHash } });
    record({ action: "user.add", subject: email, details: { role: "admin" } });
  });
}
