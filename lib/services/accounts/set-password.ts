import { z } from "zod";
import { Refusal } from "../../messages/refusal";
import type { Transaction } from "../../store/database";
import type { User } from "../../store/generated/client";
import { lock } from "../../store/lock";
import { type Context, transact } from "../context";
import { checkInput } from "../input";
import { forgetAttempts } from "./attempts";
import { hashPassword } from "./password";
import { findToken } from "./tokens";
import { actorOf, passwordInput } from "./user";

const input = z.object({ token: z.string(), password: passwordInput });

async function holderOf(database: Transaction, secret: string): Promise<User | undefined> {
  const id = (await findToken(database, "password", secret))?.userId;
  return (id && (await database.user.findUnique({ where: { id, disabledAt: null } }))) || undefined;
}

/** Whose link this is, while it works. Looking does not spend it: mail filters open links. */
export async function emailOfLink(context: Context, secret: string): Promise<string | undefined> {
  return (await holderOf(context.database, secret))?.email;
}

/** The one-time link is the permission. */
export async function setPassword({ database }: Context, sent: unknown): Promise<void> {
  const { token: secret, password } = checkInput(input, sent);
  const spent = new Refusal("forbidden", "accounts.linkSpent");
  const holder = await holderOf(database, secret);
  if (!holder) throw spent;
  const passwordHash = await hashPassword(password);
  await transact({ database, actor: actorOf(holder) }, async ({ transaction, record }) => {
    await lock(transaction, "accounts");
    const user = await holderOf(transaction, secret);
    if (!user) throw spent;
    // Whoever knew the old password could have made API tokens with it.
    const purpose = user.passwordHash ? undefined : "password";
    await transaction.token.deleteMany({ where: { userId: user.id, purpose } });
    await transaction.user.update({
      where: { id: user.id },
      data: { passwordHash, sessionEpoch: { increment: 1 } },
    });
    await forgetAttempts(transaction, user.email);
    record({ action: "user.setPassword", subject: user.email });
  });
}
