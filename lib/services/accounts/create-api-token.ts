import { demand } from "../../procedure/roles";
import { type Context, transact } from "../context";
import { issueToken } from "./tokens";
import { userByEmail } from "./user";

export async function createApiToken(context: Context, email: string): Promise<string> {
  demand(context.actor, "manageAccounts");
  return transact(context, async ({ transaction, record }) => {
    const user = await userByEmail(transaction, email);
    record({ action: "token.create", subject: user.email });
    return issueToken(transaction, "api", user.id);
  });
}
