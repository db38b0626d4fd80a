import { z } from "zod";
import { Refusal } from "../../messages/refusal";
import { demand } from "../../procedure/roles";
import { lock } from "../../store/lock";
import { type Context, transact } from "../context";
import { checkInput, requiredText, textInput } from "../input";
import { changeUser } from "./standing";
import { issueToken } from "./tokens";
import { userByEmail } from "./user";

const tokenInput = z.object({ name: requiredText(100) });

function create(context: Context, email: string, name?: string): Promise<string> {
  return transact(context, async ({ transaction, record }) => {
    await lock(transaction, "accounts");
    const user = await userByEmail(transaction, email);
    if (user.disabledAt) throw new Refusal("conflict", "accounts.isDisabled", { email });
    record({ action: "token.create", subject: user.email, details: { name } });
    return issueToken(transaction, "api", user.id, { name });
  });
}

export async function createApiToken(context: Context, email: string): Promise<string> {
  demand(context.actor, "manageAccounts");
  return create(context, email);
}

export async function createOwnApiToken(context: Context, sent: unknown): Promise<string> {
  demand(context.actor, "ownAccount");
  return create(context, context.actor.name, checkInput(tokenInput, sent).name);
}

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
