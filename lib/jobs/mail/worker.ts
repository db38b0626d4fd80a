import type { Database } from "../../store/database";
import { Prisma } from "../../store/generated/client";
import { repeat } from "../repeat";
import { retryAfterOutage } from "./outage";
import { createMailer, type MailSettings } from "./send";

const senders = 3;
const mailPause = 1000;
const tidyPause = 60_000;

/** In an outage, most mail is never tried. */
const lastCause = Prisma.sql`coalesce("mailError", (SELECT cause FROM "MailOutage"))`;

/** A server without mail must not leave a backlog to go out months later, nor keep secret links. */
async function dropStaleMail(database: Database): Promise<void> {
  await database.$executeRaw`
    UPDATE "Notice" SET "mailDueAt" = NULL, path = '', "mailError" = ${lastCause}
    WHERE "mailDueAt" IS NOT NULL AND "mailOnly" AND "createdAt" < now() - interval '7 days'`;
  await database.$executeRaw`
    UPDATE "Notice" SET "mailDueAt" = NULL, "mailError" = ${lastCause}
    WHERE "mailDueAt" IS NOT NULL AND "createdAt" < now() - interval '30 days'`;
}

/** Keeps the queue tidy until the signal, and with `mail` sends what is in it. */
export async function runMailWorker(
  database: Database,
  signal: AbortSignal,
  mail?: MailSettings,
): Promise<void> {
  await dropStaleMail(database).catch(() => undefined);
  if (mail) await retryAfterOutage(database).catch(() => undefined);
  const mailer = mail && createMailer(database, mail);
  // The first sender goes ahead alone, so that a wrong password is tried once.
  let isFlowing = false;
  const send = async (sender: number): Promise<boolean> => {
    if (sender === 0 || isFlowing) isFlowing = (await mailer?.sendNext()) === "sent";
    return isFlowing;
  };
  await Promise.all([
    repeat(signal, tidyPause, () => dropStaleMail(database)),
    ...Array.from({ length: mailer ? senders : 0 }, (_each, sender) =>
      repeat(signal, mailPause, () => send(sender)),
    ),
  ]);
  mailer?.close();
}
