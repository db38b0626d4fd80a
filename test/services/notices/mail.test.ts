import { createMailer, type Mailer } from "@/lib/jobs/mail/send";
import { guardingPassword } from "@/lib/jobs/mail/smtp";
import { inviteUser } from "@/lib/services/accounts/add-user";
import { listUsers } from "@/lib/services/accounts/list-users";
import { readAccount } from "@/lib/services/accounts/read-account";
import { resetUser } from "@/lib/services/accounts/reset";
import { readMailQueue, retryMail } from "@/lib/services/notices/mail-queue";
import { useDatabase } from "../../support/database";
import { actingAs } from "../../support/people";
import { type Mailbox, startMailbox } from "../../support/smtp";

const store = useDatabase();
const mailers: Mailer[] = [];
let mailbox: Mailbox;

beforeEach(async () => {
  jest.spyOn(console, "error").mockImplementation(() => {});
  mailbox = await startMailbox();
  process.env.SMTP_URL = mailbox.url;
});

afterEach(async () => {
  delete process.env.SMTP_URL;
  for (const mailer of mailers.splice(0)) mailer.close();
  await mailbox.stop();
});

/** Sends all that is due, as one server. */
async function send(smtpUrl = mailbox.url) {
  const mailer = createMailer(store.database, { smtpUrl, siteUrl: "https://rules.example.org" });
  mailers.push(mailer);
  while ((await mailer.sendNext()) !== "idle");
}

async function inviting(...names: string[]) {
  const admin = await actingAs(store.database, "admin");
  for (const name of names) await inviteUser(admin, { email: `${name}@f.test`, role: "board" });
  return admin;
}

test("only a fault of the recipient's own is final, and the rest goes once it is mended", async () => {
  const replies = {
    nobody: "550 5.1.1 No such user",
    nomail: "556 5.1.10 Null MX",
    relay: "550 5.7.1 Relaying denied",
    sender: "553 5.1.8 Sender address rejected",
    full: "552 5.2.2 Mailbox full",
    bare: "550 relay not permitted",
    grey: "450 4.1.1 Not verified yet",
  };
  for (const [name, reply] of Object.entries(replies)) mailbox.refusals.set(name, reply);
  const admin = await inviting(...Object.keys(replies));
  await send();
  const queue = await readMailQueue(admin, "en");
  expect(queue).toMatchObject({ total: 7, waiting: 5, outage: undefined });
  expect(queue.items.find(({ to }) => to === "relay@f.test")?.cause).toContain(replies.relay);
  expect(JSON.stringify(queue)).not.toContain("token");

  mailbox.refusals.clear();
  await retryMail(admin);
  await send();
  expect(mailbox.mails).toHaveLength(5);
  const { items } = await readMailQueue(admin, "en");
  expect(items.map(({ to }) => to).sort()).toEqual(["nobody@f.test", "nomail@f.test"]);
});

test("an invitation that bounced says so, without its link, until a new one is sent", async () => {
  const admin = await inviting("unknown", "known");
  await send();
  const users = await listUsers(admin, { role: "board" });
  expect(users.map(({ linkFault }) => linkFault)).toEqual([undefined, "bounced"]);
  expect(await store.database.notice.findMany()).toMatchObject([{ path: "" }]);
  await resetUser(admin, "unknown@f.test");
  expect((await readAccount(admin, "unknown@f.test")).linkFault).toBeUndefined();
});

test("a refused login is tried once by all servers together, and holds back all mail until it is mended", async () => {
  const admin = await inviting("a", "b", "c");
  const withPassword = (password: string) => mailbox.url.replace("//", `//rop:${password}@`);
  await send(withPassword("wrong"));
  await send(withPassword("wrong"));
  expect(mailbox.logins).toEqual(["wrong"]);
  expect((await readMailQueue(admin, "en")).outage?.cause).toContain("Wrong password");
  expect((await readAccount(admin, "c@f.test")).linkFault).toBe("delayed");

  await retryMail(admin);
  await Promise.all([send(withPassword("wrong")), send(withPassword("wrong"))]);
  expect(mailbox.logins).toEqual(["wrong", "wrong"]);

  await retryMail(admin);
  await send(withPassword("right"));
  expect(mailbox.mails).toHaveLength(3);
  expect(await readMailQueue(admin, "en")).toMatchObject({ total: 0, outage: undefined });
});

test.each([
  ["smtp://rop:right@mail.example.org", []],
  ["smtp://rop:right@127.0.0.1.example.org", []],
  ["smtp://rop:right@mail.example.org?requireTLS=false", ["right"]],
  ["smtp://rop:right@localhost", ["right"]],
])("to a server without TLS, %s sends the passwords %j", async (smtpUrl, logins) => {
  await inviting("a");
  // The settings are those for that host, and the server is ours.
  const url = guardingPassword(smtpUrl);
  url.host = `127.0.0.1:${mailbox.port}`;
  await send(url.href);
  expect([mailbox.logins, mailbox.mails.length]).toEqual([logins, logins.length]);
});
