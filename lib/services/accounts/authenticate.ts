import { Refusal } from "../../messages/refusal";
import { type Actor, anyone } from "../../procedure/roles";
import type { Database } from "../../store/database";
import type { User } from "../../store/generated/client";
import { sha256 } from "../../store/hash";
import { limitAttempts } from "./attempts";
import { verifyPassword } from "./password";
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
  // In SQL, which costs less than Prisma's own query, since every request begins with it.
  const [user] = await database.$queryRaw<(User | undefined)[]>`
    SELECT * FROM "User" WHERE id = ${key.id} AND "disabledAt" IS NULL
      AND NOT EXISTS (SELECT FROM "Token" WHERE "userId" = id AND hash = ${key.session ?? ""})`;
  return user && user.sessionEpoch === key.sessionEpoch ? actorOf(user) : anyone;
}

/** Only the day of a token's last use is shown, so a busy one need not write on every call. */
export async function actorForApiToken(database: Database, secret: string): Promise<Actor> {
  const [user] = await database.$queryRaw<(User | undefined)[]>`
    WITH token AS (
      SELECT hash, "userId" FROM "Token" JOIN "User" ON id = "userId"
      WHERE hash = ${sha256(secret)} AND purpose = 'api' AND "disabledAt" IS NULL
        AND ("expiresAt" IS NULL OR "expiresAt" >= now())
    ), used AS (
      UPDATE "Token" SET "usedAt" = now()
      WHERE hash IN (SELECT hash FROM token) AND "usedAt"::date IS DISTINCT FROM current_date)
    SELECT "User".* FROM "User" JOIN token ON id = "userId"`;
  if (!user) throw new Refusal("signed-out", "accounts.badApiToken");
  return actorOf(user);
}
