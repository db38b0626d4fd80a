import type { AddressInfo } from "node:net";
import { type ParsedMail, simpleParser } from "mailparser";
import { SMTPServer } from "smtp-server";

export interface Mailbox {
  readonly port: number;
  readonly url: string;
  readonly mails: (ParsedMail & { recipients: string[] })[];
  /** The passwords that it was sent. It takes "right" alone. */
  readonly logins: string[];
  /** By part of an address, the reply to RCPT TO. */
  readonly refusals: Map<string, string>;
  stop(): Promise<void>;
}

/** A real SMTP server on loopback. It knows no recipient whose address holds "unknown". */
export async function startMailbox(port = 0): Promise<Mailbox> {
  const mails: Mailbox["mails"] = [];
  const logins: string[] = [];
  const refusals = new Map([["unknown", "550 5.1.1 No such user"]]);
  const server = new SMTPServer({
    authOptional: true,
    disabledCommands: ["STARTTLS"],
    disableReverseLookup: true,
    closeTimeout: 50,
    allowInsecureAuth: true,
    onAuth({ username: user, password }, _session, done) {
      logins.push(String(password));
      if (password === "right") done(null, { user });
      else done(new Error("Wrong password"));
    },
    onRcptTo({ address }, _session, done) {
      const [, reply] = [...refusals].find(([part]) => address.includes(part)) ?? [];
      done(
        reply
          ? Object.assign(new Error(reply.slice(4)), { responseCode: parseInt(reply) })
          : undefined,
      );
    },
    onData: (stream, { envelope }, done) =>
      void simpleParser(stream).then((mail) => {
        mails.push({ ...mail, recipients: envelope.rcptTo.map(({ address }) => address) });
        done();
      }, done),
  });
  // A sender that is killed resets its connection.
  server.on("error", () => {});
  await new Promise<void>((resolve) => server.listen(port, "127.0.0.1", resolve));
  const bound = (server.server.address() as AddressInfo).port;
  return {
    port: bound,
    url: `smtp://127.0.0.1:${bound}`,
    mails,
    logins,
    refusals,
    stop: () => new Promise((resolve) => server.close(resolve)),
  };
}
