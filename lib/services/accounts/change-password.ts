import { z } from "zod";
import { Refusal } from "../../messages/refusal";
import { demand } from "../../procedure/roles";
import { type Context, transact } from "../context";
import { textInput, withInput } from "../input";
import { limitAttempts } from "./attempts";
import { hashPassword, verifyPassword } from "./password";
import { passwordInput } from "./user";

const input = z.object({ current: textInput(1000), password: passwordInput });

/** Ends all the user's sessions, this one too. */
export async function changePassword(context: Context, sent: unknown): Promise<void> {
  const { database, actor } = context;
  demand(actor, "ownAccount");
  const { id, email, passwordHash } = await database.user.findUniqueOrThrow({
    where: { id: actor.userId },
  });
  const wrong = new Refusal("invalid", "accounts.wrongCurrent", undefined, "current");
  const password = await withInput(input, sent, async (given) => {
    const { current } = given;
    const check = (): Promise<boolean> => verifyPassword(current, passwordHash);
    if (!(await limitAttempts(database, { email, source: id }, check))) throw wrong;
    return given.password;
  });
  const data = { passwordHash: await hashPassword(password), sessionEpoch: { increment: 1 } };
  await transact(context, async ({ transaction, record }) => {
    await transaction.token.deleteMany({ where: { userId: id, purpose: "password" } });
    // A reset that came meanwhile must stand.
    const { count } = await transaction.user.updateMany({ where: { id, passwordHash }, data });
    if (count === 0) throw wrong;
    record({ action: "user.setPassword", subject: email });
  });
}
