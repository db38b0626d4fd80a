import { Refusal } from "../../messages/refusal";
import { type Actor, anyone } from "../../procedure/roles";
import type { Database } from "../../store/database";
import { verifyPassword } from "./password";
import { findToken } from "./tokens";
import { actorOf, emailInput } from "./user";

/** What a session cookie holds. The role is not in it: it is looked up on every request. */
export interface SessionKey {
  readonly id: string;
  readonly sessionEpoch: number;
}

export async function signInWithPassword(
  database: Database,
  typedEmail: string,
  password: string,
): Promise<SessionKey | undefined> {
  const email = emailInput.safeParse(typedEmail).data;
  const user = email ? await database.user.findUnique({ where: { email } }) : null;
  const valid = await verifyPassword(password, user?.passwordHash);
  return user && valid ? { id: user.id, sessionEpoch: user.sessionEpoch } : undefined;
}

export async function actorForSession(database: Database, key: SessionKey): Promise<Actor> {
  const user = await database.user.findUnique({ where: { id: key.id } });
  return user && user.sessionEpoch === key.sessionEpoch ? actorOf(user) : anyone;
}

export async function actorForApiToken(database: Database, secret: string): Promise<Actor> {
  const token = await findToken(database, "api", secret);
  const user = token?.userId && (await database.user.findUnique({ where: { id: token.userId } }));
  if (!user) throw new Refusal("signed-out", "accounts.badApiToken");
  return actorOf(user);
}
