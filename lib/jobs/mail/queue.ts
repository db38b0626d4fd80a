import { randomUUID } from "node:crypto";
import type { MessageKey } from "../../messages/catalogue";
import type { Values } from "../../messages/translator";
import type { Transaction } from "../../store/database";
import { Prisma } from "../../store/generated/client";

export interface Message {
  readonly subjectKey: MessageKey;
  readonly textKey: MessageKey;
  /** See `wordsOf` for those that are put into the reader's language. */
  readonly values: Values;
  /** Where it leads, on this site. */
  readonly path: string;
}

export const everyoneConcerned = Prisma.sql`role IN ('administration', 'focal-point', 'board')`;

export const administrations = Prisma.sql`"administrationSymbol" IS NOT NULL`;

export const bureauStaff = Prisma.sql`role = 'bureau'`;

export function usersOf(symbol: string): Prisma.Sql {
  return Prisma.sql`"administrationSymbol" = ${symbol}`;
}

/** Tells each of these users of an event, once. Nothing goes out unless the transaction commits. */
export async function queueNotice(
  transaction: Transaction,
  users: Prisma.Sql,
  event: string,
  { subjectKey, textKey, values, path }: Message,
): Promise<void> {
  await transaction.$executeRaw`
    INSERT INTO "Notice" (id, "userId", event, "subjectKey", "textKey", "values", path)
    SELECT gen_random_uuid(), id, ${event}, ${subjectKey}, ${textKey}, ${JSON.stringify(values)}::jsonb, ${path}
    FROM "User" WHERE ${users} AND "disabledAt" IS NULL
    ON CONFLICT DO NOTHING`;
}

/** For a message whose path is a secret, such as an invitation: by mail only, and then forgotten. */
export async function queueMail(
  transaction: Transaction,
  userId: string,
  message: Message,
): Promise<void> {
  await transaction.notice.create({
    data: { ...message, userId, event: randomUUID(), mailOnly: true },
  });
}

export function canSendMail(): boolean {
  return Boolean(process.env.SMTP_URL);
}
