import { Refusal } from "../../messages/refusal";
import { now } from "../../store/clock";
import type { Context } from "../context";
import { changeUser, keepAnAdmin } from "./standing";

/** An account is never deleted, since the record names it. */
export function disableUser(context: Context, email: string): Promise<void> {
  return changeUser(context, email, async ({ transaction, actor, record }, user) => {
    await keepAnAdmin(transaction, user);
    if (user.id === actor.userId) throw new Refusal("conflict", "accounts.notYourself");
    if (user.disabledAt) return;
    await transaction.token.deleteMany({ where: { userId: user.id } });
    await transaction.user.update({
      where: { id: user.id },
      data: { disabledAt: await now(transaction), sessionEpoch: { increment: 1 } },
    });
    record({ action: "user.disable", subject: user.email });
  });
}

export function enableUser(context: Context, email: string): Promise<void> {
  return changeUser(context, email, async ({ transaction, record }, user) => {
    if (!user.disabledAt) return;
    await transaction.user.update({ where: { id: user.id }, data: { disabledAt: null } });
    record({ action: "user.enable", subject: user.email });
  });
}
