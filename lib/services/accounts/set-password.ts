import { z } from "zod";
import { Refusal } from "../../messages/refusal";
import { lock } from "../../store/lock";
import { type Context, transact } from "../context";
import { checkInput } from "../input";
import { hashPassword } from "./password";
import { findToken } from "./tokens";
import { passwordInput } from "./user";

const input = z.object({ token: z.string(), password: passwordInput });

/** The one-time link is the permission. */
export async function setPassword(context: Context, sent: unknown): Promise<void> {
  const { token: secret, password } = checkInput(input, sent);
  const passwordHash = await hashPassword(password);
  await transact(context, async ({ transaction, record }) => {
    await lock(transaction, "accounts");
    const userId = (await findToken(transaction, "password", secret))?.userId;
    if (!userId) throw new Refusal("forbidden", "accounts.linkSpent");
    await transaction.token.deleteMany({ where: { userId, purpose: "password" } });
    const { email } = await transaction.user.update({
      where: { id: userId },
      data: { passwordHash, sessionEpoch: { increment: 1 } },
    });
    record({ action: "user.setPassword", subject: email });
  });
}
