import { z } from "zod";
import { Refusal } from "../../messages/refusal";
import { lock } from "../../store/lock";
import { type Context, transact } from "../context";
import { checkInput } from "../input";
import { hashPassword } from "./password";
import { findToken } from "./tokens";
import { emailInput, passwordInput } from "./user";

const input = z.object({ token: z.string(), email: emailInput, password: passwordInput });

/** The link that `rop serve` printed is the permission, for as long as there is no admin. */
export async function createFirstAdmin(context: Context, sent: unknown): Promise<void> {
  const { token, email, password } = checkInput(input, sent);
  const passwordHash = await hashPassword(password);
  await transact(context, async ({ transaction, record }) => {
    await lock(transaction, "accounts");
    const admins = await transaction.user.count({ where: { role: "admin" } });
    if (admins > 0 || !(await findToken(transaction, "setup", token))) {
      throw new Refusal("forbidden", "accounts.linkSpent");
    }
    if (await transaction.user.findUnique({ where: { email } })) {
      throw new Refusal("conflict", "accounts.userExists", { email }, "email");
    }
    await transaction.token.deleteMany({ where: { purpose: "setup" } });
    await transaction.user.create({ data: { email, role: "admin", passwordHash } });
    record({ action: "user.add", subject: email, details: { role: "admin" } });
  });
}
