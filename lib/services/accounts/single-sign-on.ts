import { z } from "zod";
import { anyone } from "../../procedure/roles";
import type { Database } from "../../store/database";
import { lock } from "../../store/lock";
import { transact } from "../context";
import { textInput } from "../input";
import type { SessionKey } from "./authenticate";
import { emailInput } from "./user";

const identity = z.object({ iss: textInput(2000).min(1), sub: textInput(255).min(1) });

/** Some providers send the flag as text. */
const verified = z.object({ email: emailInput, email_verified: z.literal([true, "true"]) });

/**
 * Takes the claims of an OpenID Connect provider. A verified address finds an invited account the
 * first time. From then on only issuer and subject count, since an address can be given to another.
 */
export async function signInWithIdentity(
  database: Database,
  claims: unknown,
): Promise<SessionKey | undefined> {
  const { iss: issuer, sub: subject } = identity.safeParse(claims).data ?? {};
  if (!issuer || !subject) return undefined;
  const email = verified.safeParse(claims).data?.email;
  const context = { database, actor: { ...anyone, name: email ?? anyone.name } };
  const user = await transact(context, async ({ transaction, record }) => {
    await lock(transaction, "accounts");
    const bound = await transaction.user.findFirst({ where: { issuer, subject } });
    if (bound || !email) return bound;
    const invited = await transaction.user.findUnique({ where: { email, disabledAt: null } });
    if (!invited || invited.subject) return null;
    await transaction.token.deleteMany({ where: { userId: invited.id, purpose: "password" } });
    record({ action: "user.bindIdentity", subject: email, details: { issuer, subject } });
    return transaction.user.update({ where: { email }, data: { issuer, subject } });
  });
  return user && !user.disabledAt ? { id: user.id, sessionEpoch: user.sessionEpoch } : undefined;
}
