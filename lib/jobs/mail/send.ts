import { createTransport } from "mailer";
import { isLocale } from "../../messages/catalogue";
import { translatorFor } from "../../messages/translate";
import type { Database, Transaction } from "../../store/database";
import type { Notice } from "../../store/generated/client";
import { log } from "../../store/log";
import { mayTry, noteOutage, waitAfter } from "./outage";
import { faultOf, guardingPassword, type SmtpError } from "./smtp";
import { noticeInWords } from "./words";

export { checkSmtpUrl } from "./smtp";

export interface MailSettings {
  readonly smtpUrl: string;
  readonly from?: string;
  /** The address of the site, for links. */
  readonly siteUrl: string;
}

export interface Mailer {
  /** Tries the mail that has waited longest. "sent": the server answered for it. "idle": none is due. */
  readonly sendNext: () => Promise<"sent" | "failed" | "idle">;
  readonly close: () => void;
}

const timeouts = { connectionTimeout: 10_000, greetingTimeout: 10_000, socketTimeout: 30_000 };

/** A secret link is forgotten once it is sent or given up. A failure stays, for admins to see. */
async function noteAttempt(
  transaction: Transaction,
  { id, mailAttempts, mailOnly }: Notice,
  error?: SmtpError,
): Promise<void> {
  if (!error && mailOnly) return void (await transaction.notice.delete({ where: { id } }));
  const isFinal = !error || faultOf(error) === "recipient";
  await transaction.$executeRaw`
    UPDATE "Notice" SET "mailAttempts" = "mailAttempts" + 1, "mailError" = ${error?.message ?? null},
      path = CASE WHEN ${isFinal && mailOnly} THEN '' ELSE path END,
      "mailDueAt" = clock_timestamp() + make_interval(secs => ${isFinal ? null : waitAfter(mailAttempts)}::float8)
    WHERE id = ${id}`;
}

/**
 * A mail's row stays locked while it is sent, so servers share the queue, and one that is killed
 * gives its mail back at once. It may then go twice, under the same Message-ID, but is never lost.
 */
export function createMailer(database: Database, { smtpUrl, from, siteUrl }: MailSettings): Mailer {
  const transport = createTransport({
    url: guardingPassword(smtpUrl).href,
    pool: true,
    maxRequeues: 0,
    ...timeouts,
  });
  const { hostname } = new URL(siteUrl);

  async function send(notice: Notice, address: string, chosen: string | null): Promise<undefined> {
    const locale = isLocale(chosen) ? chosen : "en";
    const { subject, text } = noticeInWords(notice, locale);
    await transport.sendMail({
      from: from || { name: translatorFor(locale)("frame.product"), address: `rop@${hostname}` },
      to: { name: "", address },
      subject,
      text: `${text}\n\n${siteUrl}${notice.path}\n`,
      messageId: `<${notice.id}@${hostname}>`,
      headers: { "Auto-Submitted": "auto-generated", "Content-Language": locale },
    });
  }

  const sendNext: Mailer["sendNext"] = () =>
    database.$transaction(
      async (transaction) => {
        if (!(await mayTry(transaction))) return "idle";
        const [notice] = await transaction.$queryRaw<
          (Notice & { email: string; locale: string | null })[]
        >`
          SELECT "Notice".*, email, locale FROM "Notice" JOIN "User" ON "User".id = "userId"
          WHERE "mailDueAt" <= now() ORDER BY "mailDueAt" LIMIT 1 FOR UPDATE OF "Notice" SKIP LOCKED`;
        if (!notice) return "idle";
        const { email, locale } = notice;
        const error = await send(notice, email, locale).catch((cause: SmtpError) => cause);
        await noteAttempt(transaction, notice, error);
        const fault = error && faultOf(error);
        if (error) log("error", "mail failed", { to: email, fault, cause: error.message });
        if (error && (fault === "login" || fault === "server")) {
          await noteOutage(transaction, fault, error.message);
          return "failed";
        }
        await transaction.mailOutage.deleteMany();
        return "sent";
      },
      { maxWait: 30_000, timeout: 120_000 },
    );
  return { sendNext, close: () => transport.close() };
}
