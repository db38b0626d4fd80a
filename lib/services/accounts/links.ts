import { canSendMail, queueMail } from "../../jobs/mail/queue";
import type { Transaction } from "../../store/database";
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

/** Why a link has not reached its user: its mail is still being tried, or was given up. */
export const linkFaults = ["delayed", "bounced"] as const;

export type LinkFault = (typeof linkFaults)[number];

/** By user's id, for those who have no other way in. */
export async function linkFaultsOf(
  database: Transaction,
  users: readonly User[],
): Promise<Map<string, LinkFault>> {
  const waiting = users.filter(
    ({ passwordHash, subject, disabledAt }) => !passwordHash && !subject && !disabledAt,
  );
  const isOutage = (await database.mailOutage.count()) > 0;
  const mails = await database.notice.findMany({
    where: { mailOnly: true, userId: { in: waiting.map(({ id }) => id) } },
    orderBy: { createdAt: "asc" },
  });
  return new Map(
    mails
      .filter(({ mailDueAt, mailError }) => isOutage || mailError || !mailDueAt)
      .map(({ userId, mailDueAt }) => [userId, mailDueAt ? "delayed" : "bounced"]),
  );
}

export async function sendLink(
  { transaction, actor }: Work,
  { id, email }: User,
  occasion: "invitation" | "reset" | "forgotten",
): Promise<Delivery> {
  const hours = occasion === "forgotten" ? 1 : undefined;
  const link = passwordPath(await issueToken(transaction, "password", id, { hours }));
  await transaction.notice.deleteMany({ where: { userId: id, mailOnly: true, mailDueAt: null } });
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
