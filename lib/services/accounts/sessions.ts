import type { Locale } from "../../messages/catalogue";
import { now } from "../../store/clock";
import type { Database } from "../../store/database";
import type { Context } from "../context";

export const sessionSeconds = 12 * 60 * 60;

/** The browser's language is taken the first time, and a language that was chosen every time. */
export async function noteSignIn(
  database: Database,
  id: string,
  { locale, isChosen }: { locale: Locale; isChosen: boolean },
): Promise<void> {
  await database.$executeRaw`
    UPDATE "User" SET "signedInAt" = now(),
      locale = CASE WHEN ${isChosen} OR "signedInAt" IS NULL THEN ${locale} ELSE locale END
    WHERE id = ${id}`;
}

export async function rememberLocale({ database, actor }: Context, locale: Locale): Promise<void> {
  if (actor.userId) await database.user.update({ where: { id: actor.userId }, data: { locale } });
}

/** Makes any copy of the session's cookie worthless, for as long as the cookie would last. */
export async function endSession(
  database: Database,
  userId: string,
  session: string,
): Promise<void> {
  const at = await now(database);
  await database.token.deleteMany({ where: { userId, expiresAt: { lt: at } } });
  const expiresAt = new Date(at.getTime() + 2 * sessionSeconds * 1000);
  await database.token.createMany({
    data: { hash: session, purpose: "ended", userId, expiresAt },
    skipDuplicates: true,
  });
}
