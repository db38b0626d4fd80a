import { Refusal } from "../../messages/refusal";
import type { Context } from "../context";
import { type Delivery, sendLink, shutOut } from "./links";
import { changeUser } from "./standing";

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
