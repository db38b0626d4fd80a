import type { Context } from "../context";
import { checkInput } from "../input";
import { type Delivery, sendLink, shutOut } from "./links";
import { changeUser, checkStanding, keepAnAdmin, standingInput } from "./standing";

/** Gives a delivery if the user has to choose a new password. */
export function changeRole(
  context: Context,
  email: string,
  sent: unknown,
): Promise<Delivery | undefined> {
  return changeUser(context, email, async (work, user) => {
    const standing = checkInput(standingInput, sent);
    const { role } = standing;
    const administration = await checkStanding(work, standing);
    if (role !== "admin") await keepAnAdmin(work.transaction, user);
    await work.transaction.user.update({
      where: { id: user.id },
      data: { role, administrationSymbol: administration },
    });
    work.record({
      action: "user.changeRole",
      subject: user.email,
      details: { role, administration },
    });
    if (!user.administrationSymbol || user.administrationSymbol === administration) return;
    // The former focal point may hold a link to this account, or have chosen its password.
    await shutOut(work, user);
    return user.disabledAt ? undefined : sendLink(work, user, "reset");
  });
}
