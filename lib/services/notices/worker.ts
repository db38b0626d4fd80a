import { setTimeout as sleep } from "node:timers/promises";
import type { Database } from "../../store/database";
import { log } from "../../store/log";
import { remindOfDeadlines } from "./remind";
import { createMailer, type MailSettings } from "./send";

const senders = 3;
const mailPause = 1000;
const reminderPause = 60_000;

/** A server without mail must not leave a backlog to go out months later, nor keep secret links. */
async function dropStaleMail(database: Database): Promise<void> {
  await database.$executeRaw`DELETE FROM "Notice" WHERE "mailOnly" AND "createdAt" < now() - interval '7 days'`;
  await database.$executeRaw`
    UPDATE "Notice" SET "mailDueAt" = NULL WHERE "mailDueAt" IS NOT NULL AND "createdAt" < now() - interval '30 days'`;
}

/** Queues reminders, and with `mail` sends what is queued, until the function that it gives is called. */
export function startNotices(database: Database, mail?: MailSettings): () => Promise<void> {
  const stopping = new AbortController();
  const { signal } = stopping;

  /** `step` says whether there is more to do at once. */
  async function repeat(pause: number, step: () => Promise<boolean>): Promise<void> {
    while (!signal.aborted) {
      const more = await step().catch((error: Error) =>
        log("error", "notices waiting", { cause: error.message }),
      );
      if (!more) await sleep(pause, undefined, { signal }).catch(() => undefined);
    }
  }

  const tidied = dropStaleMail(database).catch(() => undefined);
  const mailer = mail && createMailer(database, mail);
  const loops = [
    repeat(reminderPause, async () => {
      await remindOfDeadlines(database);
      await dropStaleMail(database);
      return false;
    }),
    ...Array.from({ length: mailer ? senders : 0 }, () =>
      tidied.then(() => repeat(mailPause, async () => (await mailer?.sendNext()) === "sent")),
    ),
  ];
  return async () => {
    stopping.abort();
    await Promise.all(loops);
    mailer?.close();
  };
}
