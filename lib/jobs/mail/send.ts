import { createTransport } from "mailer";
import { isLocale } from "../../messages/catalogue";
import { Refusal } from "../../messages/refusal";
import { translatorFor } from "../../messages/translate";
import type { Database } from "../../store/database";
import type { Notice } from "../../store/generated/client";
import { log } from "../../store/log";
import { noticeInWords } from "./words";

export interface MailSettings {
  readonly smtpUrl: string;
  readonly from?: string;
  /** The address of the site, for links. */
  readonly siteUrl: string;
}

export interface Mailer {
  /** Tries the mail that has waited longest. "idle": none is due. */
  readonly sendNext: () => Promise<"sent" | "failed" | "idle">;
  readonly close: () => void;
}

const timeouts = { connectionTimeout: 10_000, greetingTimeout: 10_000, socketTimeout: 30_000 };
const longestWaitSeconds = 900;

interface SmtpError extends Error {
  readonly responseCode?: number;
  readonly command?: string;
}

export function checkSmtpUrl(smtpUrl: string): void {
  if (!URL.canParse(smtpUrl) || !/^smtps?:$/.test(new URL(smtpUrl).protocol)) {
    throw new Refusal("invalid", "notices.badSmtpUrl");
  }
}

/**
 * A mail's row stays locked while it is sent, so servers share the queue, and one that is killed
 * gives its mail back at once. It may then go twice, under the same Message-ID, but is never lost.
 */
export function createMailer(database: Database, { smtpUrl, from, siteUrl }: MailSettings): Mailer {
  const transport = createTransport({ url: smtpUrl, pool: true, maxRequeues: 0, ...timeouts });
  const { hostname } = new URL(siteUrl);

  async function send(notice: Notice, address: string, chosen: string | null): Promise<void> {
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
        const [notice] = await transaction.$queryRaw<
          (Notice & { email: string; locale: string | null })[]
        >`
          SELECT "Notice".*, email, locale FROM "Notice" JOIN "User" ON "User".id = "userId"
          WHERE "mailDueAt" <= now() ORDER BY "mailDueAt" LIMIT 1 FOR UPDATE OF "Notice" SKIP LOCKED`;
        if (!notice) return "idle";
        const { id, email, locale, mailAttempts, mailOnly } = notice;
        const error = await send(notice, email, locale).catch((cause: SmtpError) => cause);
        // Only "no such recipient" is final. Any other refusal may be a setting that will be mended.
        const isFinal =
          !error || (error.command === "RCPT TO" && [550, 553].includes(error.responseCode ?? 0));
        const wait = isFinal ? null : Math.min(2 ** mailAttempts, longestWaitSeconds);
        if (isFinal && mailOnly) await transaction.notice.delete({ where: { id } });
        else {
          await transaction.$executeRaw`
            UPDATE "Notice" SET "mailAttempts" = "mailAttempts" + 1, "mailError" = ${error?.message ?? null},
              "mailDueAt" = clock_timestamp() + make_interval(secs => ${wait}::float8) WHERE id = ${id}`;
        }
        if (error) log("error", "mail failed", { to: email, cause: error.message });
        return isFinal ? "sent" : "failed";
      },
      { maxWait: 30_000, timeout: 120_000 },
    );
  return { sendNext, close: () => transport.close() };
}
