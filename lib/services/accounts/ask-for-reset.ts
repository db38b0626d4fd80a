import { z } from "zod";
import { Refusal } from "../../messages/refusal";
import { anyone } from "../../procedure/roles";
import { lock } from "../../store/lock";
import { type Context, transact } from "../context";
import { checkInput } from "../input";
import { canSendMail } from "../notices/queue";
import { isWithinLimit } from "./attempts";
import { sendLink } from "./links";
import { emailInput } from "./user";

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
