import { Refusal } from "../../messages/refusal";

export interface SmtpError extends Error {
  readonly code?: string;
  readonly command?: string;
  readonly response?: string;
  readonly responseCode?: number;
}

/** Whose fault a failure is. Only the recipient's is final: any other may be a setting that will be mended. */
export type MailFault = "recipient" | "message" | "login" | "server";

/** RFC 3463 and 7505: no such mailbox or domain, a malformed or moved address, no mail taken, a disabled mailbox. */
const recipientCodes = ["5.1.1", "5.1.2", "5.1.3", "5.1.6", "5.1.10", "5.2.1"];

const [closing, loginNeeded] = [421, 530];

export function faultOf({ code, command, response = "", responseCode }: SmtpError): MailFault {
  if (code === "EAUTH" || responseCode === loginNeeded) return "login";
  const isAboutThisMail = code === "EENVELOPE" || code === "EMESSAGE";
  if (!isAboutThisMail || command === "MAIL FROM" || responseCode === closing) return "server";
  const status = /^5\d\d[ -]#?(\d\.\d+\.\d+)/.exec(response)?.[1] ?? "";
  return command === "RCPT TO" && recipientCodes.includes(status) ? "recipient" : "message";
}

export function checkSmtpUrl(smtpUrl: string): void {
  if (!URL.canParse(smtpUrl) || !/^smtps?:$/.test(new URL(smtpUrl).protocol)) {
    throw new Refusal("invalid", "notices.badSmtpUrl");
  }
}

/** A password leaves this machine only under TLS, unless the address itself says otherwise. */
export function guardingPassword(smtpUrl: string): URL {
  const url = new URL(smtpUrl);
  const { searchParams: options } = url;
  const isLoopback = /^(localhost|127(\.\d+){3}|\[::1\])$/i.test(url.hostname);
  const isTold = options.has("requireTLS") || options.get("ignoreTLS") === "true";
  if (url.password && !isLoopback && !isTold) options.set("requireTLS", "true");
  return url;
}
