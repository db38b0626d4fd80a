import { retryAfterOutage } from "../../jobs/mail/outage";
import { canSendMail } from "../../jobs/mail/queue";
import { noticeInWords } from "../../jobs/mail/words";
import type { Locale } from "../../messages/catalogue";
import { demand } from "../../procedure/roles";
import type { MailOutage } from "../../store/generated/client";
import type { Context } from "../context";
import { checkInput } from "../input";
import { type Page, pageQuery } from "../page";

/** Its text and link are left out, since they may be secret. */
export interface UndeliveredMail {
  readonly to: string;
  readonly subject: string;
  readonly createdAt: Date;
  readonly attempts: number;
  /** Absent once it is given up. */
  readonly dueAt?: Date;
  /** In the mail server's words. */
  readonly cause?: string;
}

export interface MailQueue extends Page<UndeliveredMail> {
  readonly sendsMail: boolean;
  readonly waiting: number;
  readonly outage?: Pick<MailOutage, "since" | "retryAt" | "cause">;
}

/** What is waiting to be mailed or was given up, newest first. */
export async function readMailQueue(
  { database, actor }: Context,
  locale: Locale,
  query: unknown = {},
): Promise<MailQueue> {
  demand(actor, "manageAccounts");
  const { limit, offset } = checkInput(pageQuery, query);
  const isWaiting = { mailDueAt: { not: null } };
  const where = { OR: [isWaiting, { mailError: { not: null } }] };
  const total = await database.notice.count({ where });
  const rows = await database.notice.findMany({
    where,
    orderBy: [{ createdAt: "desc" }, { id: "asc" }],
    skip: offset,
    take: limit,
  });
  const users = await database.user.findMany({
    where: { id: { in: rows.map(({ userId }) => userId) } },
  });
  const addresses = new Map(users.map(({ id, email }) => [id, email]));
  return {
    sendsMail: canSendMail(),
    waiting: await database.notice.count({ where: isWaiting }),
    outage: (await database.mailOutage.findFirst()) ?? undefined,
    items: rows.map((row) => ({
      to: addresses.get(row.userId) ?? "",
      subject: noticeInWords(row, locale).subject,
      createdAt: row.createdAt,
      attempts: row.mailAttempts,
      dueAt: row.mailDueAt ?? undefined,
      cause: row.mailError ?? undefined,
    })),
    total,
    nextOffset: offset + limit < total ? offset + limit : undefined,
  };
}

/** Tries all that is waiting at once. What was given up stays so. */
export async function retryMail({ database, actor }: Context): Promise<void> {
  demand(actor, "manageAccounts");
  await database.$executeRaw`
    UPDATE "Notice" SET "mailDueAt" = now()
    WHERE id IN (SELECT id FROM "Notice" WHERE "mailDueAt" > now() FOR UPDATE SKIP LOCKED)`;
  await retryAfterOutage(database);
}
