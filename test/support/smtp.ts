import type { AddressInfo } from "node:net";
import { type ParsedMail, simpleParser } from "mailparser";
import { SMTPServer } from "smtp-server";

export interface Mailbox {
  readonly port: number;
  readonly url: string;
  readonly mails: (ParsedMail & { recipients: string[] })[];
  stop(): Promise<void>;
}

/** A real SMTP server on loopback. It knows no recipient whose address holds "unknown". */
export async function startMailbox(port = 0): Promise<Mailbox> {
  const mails: Mailbox["mails"] = [];
  const server = new SMTPServer({
    authOptional: true,
    disabledCommands: ["STARTTLS"],
    disableReverseLookup: true,
    closeTimeout: 50,
    onRcptTo: ({ address }, _session, done) =>
      done(
        address.includes("unknown")
          ? Object.assign(new Error("No such user"), { responseCode: 550 })
          : undefined,
      ),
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
    stop: () => new Promise((resolve) => server.close(resolve)),
  };
}
