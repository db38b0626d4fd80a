import { z } from "zod";
import { anyone } from "../../procedure/roles";
import type { Database } from "../../store/database";
import type { User } from "../../store/generated/client";
import { lock } from "../../store/lock";
import { log } from "../../store/log";
import { transact, type Work } from "../context";
import { textInput } from "../input";
import type { SessionKey } from "./authenticate";
import { emailInput } from "./user";

const identity = z.object({ iss: textInput(2000).min(1), sub: textInput(255).min(1) });

/** Some providers send the flag as text. Microsoft Entra ID sends `xms_edov` in place of `email_verified`. */
const yes = z.literal([true, "true", 1, "1"]);
const verified = z.union([
  z.object({ email_verified: yes }),
  z.object({ email_verified: z.undefined().optional(), xms_edov: yes }),
]);

const addressed = z.object({ email: emailInput });

interface Identity {
  readonly issuer: string;
  readonly subject: string;
  readonly email?: string;
  readonly isVerified: boolean;
}

/** The user, or for the log why there is none. */
async function userOf(
  { transaction, record }: Work,
  { issuer, subject, email, isVerified }: Identity,
): Promise<User | string> {
  await lock(transaction, "accounts");
  const bound = await transaction.user.findFirst({ where: { issuer, subject } });
  if (bound) return bound.disabledAt ? "the account is disabled" : bound;
  if (!email) return "the provider sent no usable email claim";
  if (!isVerified) return "neither email_verified nor xms_edov is true";
  const invited = await transaction.user.findUnique({ where: { email } });
  if (!invited) return "nobody has invited this address";
  if (invited.disabledAt) return "the account is disabled";
  if (invited.subject) return "the account is bound to another identity, until it is reset";
  await transaction.token.deleteMany({ where: { userId: invited.id, purpose: "password" } });
  record({ action: "user.bindIdentity", subject: email, details: { issuer, subject } });
  return transaction.user.update({ where: { email }, data: { issuer, subject } });
}

/**
 * Takes the claims of an OpenID Connect provider. A verified address finds an invited account the
 * first time. From then on only issuer and subject count, since an address can be given to another.
 */
export async function signInWithIdentity(
  database: Database,
  claims: unknown,
): Promise<SessionKey | undefined> {
  const { iss: issuer, sub: subject } = identity.safeParse(claims).data ?? {};
  const email = addressed.safeParse(claims).data?.email;
  const isVerified = verified.safeParse(claims).success;
  const context = { database, actor: { ...anyone, name: email ?? anyone.name } };
  const found =
    issuer && subject
      ? await transact(context, (work) => userOf(work, { issuer, subject, email, isVerified }))
      : "the provider named no issuer or subject";
  if (typeof found !== "string") return { id: found.id, sessionEpoch: found.sessionEpoch };
  log("error", "sign-in refused", { cause: found, issuer, subject, email });
  return undefined;
}
