import { z } from "zod";
import { canSendMail } from "../../jobs/mail/queue";
import { Refusal } from "../../messages/refusal";
import { anyone } from "../../procedure/roles";
import { lock } from "../../store/lock";
import { type Context, transact } from "../context";
import { checkInput } from "../input";
import { isWithinLimit } from "./attempts";
import { type Delivery, sendLink, shutOut } from "./links";
import { changeUser } from "./standing";
import { emailInput } from "./user";

/** For a lost password, a lapsed invitation, or an account in the wrong hands. */
export function resetUser(context: Context, email: string): Promise<Delivery> {
  return changeUser(context, email, async (work, user) => {
    if (user.id === work.actor.userId) throw new Refusal("conflict", "accounts.notYourself");
    if (user.disabledAt) throw new Refusal("conflict", "accounts.isDisabled", { email });
    await shutOut(work, user);
    work.record({ action: "user.reset", subject: user.email });
    return sendLink(work, user, user.passwordHash || user.signedInAt ? "reset" : "invitation");
  });
}

/** "I forgot my password". The answer never tells whether the account exists. */
export async function askForReset({ database }: Context, sent: unknown): Promise<void> {
  const { email } = checkInput(z.object({ email: emailInput }), sent);
  if (!canSendMail()) throw new Refusal("unavailable", "accounts.forgotNoMail");
  await transact({ database, actor: anyone }, async (work) => {
    await lock(work.transaction, "accounts");
    const user = await work.transaction.user.findUnique({ where: { email, disabledAt: null } });
    // A password would outlive the user's account at the identity provider.
    if (!user || (user.subject && !user.passwordHash)) return;
    if (!(await isWithinLimit(work.transaction, `link ${user.id}`, 3))) return;
    await sendLink(work, user, "forgotten");
    work.record({ action: "user.askForReset", subject: email });
  });
}
