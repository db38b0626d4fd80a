import { Refusal } from "../../messages/refusal";
import { type Actor, anyone } from "../../procedure/roles";
import type { Database } from "../../store/database";
import { limitAttempts } from "./attempts";
import { verifyPassword } from "./password";
import { findToken } from "./tokens";
import { actorOf, emailInput } from "./user";

/** What a session cookie holds. The role is not in it: it is looked up on every request. */
export interface SessionKey {
  readonly id: string;
  readonly sessionEpoch: number;
  /** Tells this session from the user's others, so that it can be ended alone. */
  readonly session?: string;
}

/** `source` is the caller's network address. Refuses once too many attempts have failed. */
export async function signInWithPassword(
  database: Database,
  typedEmail: string,
  password: string,
  source = "",
): Promise<SessionKey | undefined> {
  const email = emailInput.safeParse(typedEmail).data;
  if (!email) return undefined;
  const user = await database.user.findUnique({ where: { email, disabledAt: null } });
  const valid = await limitAttempts(database, { email, source }, () =>
    verifyPassword(password, user?.passwordHash),
  );
  return user && valid ? { id: user.id, sessionEpoch: user.sessionEpoch } : undefined;
}

export async function actorForSession(database: Database, key: SessionKey): Promise<Actor> {
  const tokens = { none: { hash: key.session ?? "" } };
  const user = await database.user.findUnique({ where: { id: key.id, disabledAt: null, tokens } });
  return user && user.sessionEpoch === key.sessionEpoch ? actorOf(user) : anyone;
}

export async function actorForApiToken(database: Database, secret: string): Promise<Actor> {
  const token = await findToken(database, "api", secret);
  const id = token?.userId;
  const user = id && (await database.user.findUnique({ where: { id, disabledAt: null } }));
  if (!user) throw new Refusal("signed-out", "accounts.badApiToken");
  // Only the day is shown, so a busy token need not write on every call.
  if (token.usedAt?.toISOString().slice(0, 10) !== new Date().toISOString().slice(0, 10)) {
    await database.$executeRaw`UPDATE "Token" SET "usedAt" = now() WHERE hash = ${token.hash}`;
  }
  return actorOf(user);
}
