import type { Database } from "../../store/database";
import { repeat } from "../repeat";
import { createMailer, type MailSettings } from "./send";

const senders = 3;
const mailPause = 1000;
const tidyPause = 60_000;

/** A server without mail must not leave a backlog to go out months later, nor keep secret links. */
async function dropStaleMail(database: Database): Promise<void> {
  await database.$executeRaw`DELETE FROM "Notice" WHERE "mailOnly" AND "createdAt" < now() - interval '7 days'`;
  await database.$executeRaw`
    UPDATE "Notice" SET "mailDueAt" = NULL WHERE "mailDueAt" IS NOT NULL AND "createdAt" < now() - interval '30 days'`;
}

/** Keeps the queue tidy until the signal, and with `mail` sends what is in it. */
export async function runMailWorker(
  database: Database,
  signal: AbortSignal,
  mail?: MailSettings,
): Promise<void> {
  await dropStaleMail(database).catch(() => undefined);
  const mailer = mail && createMailer(database, mail);
  await Promise.all([
    repeat(signal, tidyPause, () => dropStaleMail(database)),
    ...Array.from({ length: mailer ? senders : 0 }, () =>
      repeat(signal, mailPause, async () => (await mailer?.sendNext()) === "sent"),
    ),
  ]);
  mailer?.close();
}
