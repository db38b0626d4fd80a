import { Refusal } from "../../messages/refusal";
import { demand } from "../../procedure/roles";
import { type Context, transact } from "../context";
import { checkInput, textInput } from "../input";
import { changeUser } from "./standing";

export function revokeApiTokens(context: Context, email: string): Promise<void> {
  return changeUser(context, email, async ({ transaction, record }, user) => {
    const where = { userId: user.id, purpose: "api" };
    const { count } = await transaction.token.deleteMany({ where });
    if (count > 0) record({ action: "token.revoke", subject: user.email, details: { count } });
  });
}

export async function revokeOwnApiToken(context: Context, id: unknown): Promise<void> {
  const { actor } = context;
  demand(actor, "ownAccount");
  const where = { hash: checkInput(textInput(100), id), userId: actor.userId, purpose: "api" };
  await transact(context, async ({ transaction, record }) => {
    const { count } = await transaction.token.deleteMany({ where });
    if (count === 0) throw new Refusal("not-found", "accounts.badApiToken");
    record({ action: "token.revoke", subject: actor.name, details: { count } });
  });
}
