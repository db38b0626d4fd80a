import { canSendMail, queueMail } from "../../jobs/mail/queue";
import type { User } from "../../store/generated/client";
import type { Work } from "../context";
import { issueToken } from "./tokens";

/** How a one-time link reaches its user. */
export interface Delivery {
  readonly email: string;
  /** Where no mail can be sent: the path of the link, for whoever asked to pass on. */
  readonly link?: string;
}

export function passwordPath(token: string): string {
  return `/password?token=${token}`;
}

export async function sendLink(
  { transaction, actor }: Work,
  { id, email }: User,
  occasion: "invitation" | "reset" | "forgotten",
): Promise<Delivery> {
  const hours = occasion === "forgotten" ? 1 : undefined;
  const link = passwordPath(await issueToken(transaction, "password", id, { hours }));
  if (actor.role === "operator" || !canSendMail()) return { email, link };
  await queueMail(transaction, id, {
    subjectKey: `accounts.mail.${occasion}`,
    textKey: `accounts.mail.${occasion}Text`,
    values: { sender: actor.name, email },
    path: link,
  });
  return { email };
}

/** Ends every way into an account: password, identity, sessions, links and API tokens. */
export async function shutOut({ transaction }: Work, { id }: User): Promise<void> {
  await transaction.token.deleteMany({ where: { userId: id } });
  await transaction.user.update({
    where: { id },
    data: { passwordHash: null, issuer: null, subject: null, sessionEpoch: { increment: 1 } },
  });
}
