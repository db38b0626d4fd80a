import { SaxesParser } from "saxes";
import { writeAtom } from "@/lib/formats/feeds/atom";
import { writeCalendar } from "@/lib/formats/feeds/calendar";
import { queueMail } from "@/lib/jobs/mail/queue";
import { decide } from "@/lib/services/board/decide";
import { circularsFeed, deadlinesCalendar } from "@/lib/services/circulars/feeds";
import { issueCorrigendum } from "@/lib/services/corrigenda/issue";
import { countUnread, listNotices, markRead } from "@/lib/services/notices/inbox";
import { remindOfDeadlines, startNotices } from "@/lib/services/notices/remind";
import { circulated, submitted } from "../../support/circulated";
import { useDatabase } from "../../support/database";
import { eventually } from "../../support/eventually";
import { actingAs } from "../../support/people";
import { startMailbox } from "../../support/smtp";
import { closeComments, moveDeadline } from "../../support/time";

const store = useDatabase();
const siteUrl = "https://rules.example.org";
const rule = "9.27";
const publish = () =>
  circulated(store.database, [{ rule, before: "1 Five years.", after: "1 Seven years." }]);
const subjects = async (context) =>
  (await listNotices(context, "en")).items.map(({ subject }) => subject).reverse();
const cleanUps: (() => Promise<void>)[] = [];

beforeEach(() => void jest.spyOn(console, "error").mockImplementation(() => {}));

async function withCleanUp(work: () => Promise<void>) {
  try {
    await work();
  } finally {
    for (const cleanUp of cleanUps.splice(0).reverse()) await cleanUp();
  }
}

async function mailbox(port?: number) {
  const started = await startMailbox(port);
  cleanUps.push(started.stop);
  return started;
}

const sendThrough = (smtpUrl: string) =>
  cleanUps.push(startNotices(store.database, { smtpUrl, siteUrl }));

test("without mail, each step shows in the app to those whom it concerns", async () => {
  const [french, swiss] = [
    await actingAs(store.database, "administration", "F"),
    await actingAs(store.database, "administration", "SUI"),
  ];
  const bureau = await actingAs(store.database, "bureau");
  const id = await publish();
  await submitted(store.database, id, "F", [{ rule }]);
  await expect(submitted(store.database, id, "F", [{ rule, provision: "99" }])).rejects.toThrow();
  await closeComments(store.database, id);
  await decide(bureau, id, { rule, outcome: "rejected", reasons: "No." });
  const [opened, decided] = ["CCRR/1 is open for comments", "Rule 9.27: the Board’s decision"];
  expect(await subjects(french)).toEqual([opened, "Receipt CCRR-1-F-1", decided]);
  expect(await subjects(swiss)).toEqual([opened, decided]);
  expect(await subjects(bureau)).toEqual([]);
  await markRead(french);
  expect([await countUnread(french), await countUnread(swiss)]).toEqual([0, 2]);
});

test("reminders come once at 14 days and once at 3, however many servers ask", async () => {
  const id = await publish();
  const user = await actingAs(store.database, "focal-point", "F");
  for (const days of [14.5, 13.9, 2.9, -1]) {
    await moveDeadline(store.database, id, days * 86_400);
    await Promise.all([remindOfDeadlines(store.database), remindOfDeadlines(store.database)]);
  }
  expect(await subjects(user)).toEqual(
    [14, 3].map((days) => `Comments on CCRR/1 close within ${days} days`),
  );
});

test("mail waits while the server is down, then goes once, in its user's language", () =>
  withCleanUp(async () => {
    const away = await startMailbox();
    await away.stop();
    const id = await publish();
    const { actor } = await actingAs(store.database, "focal-point", "F");
    await store.database.user.update({ where: { id: actor.userId }, data: { locale: "fr" } });
    const { hash } = await submitted(store.database, id, "F", [{ rule }]);
    sendThrough(away.url);
    sendThrough(away.url);
    await eventually(async () =>
      expect((await store.database.notice.findFirstOrThrow()).mailAttempts).toBeGreaterThan(0),
    );

    const { mails } = await mailbox(away.port);
    await eventually(async () =>
      expect(await store.database.notice.count({ where: { mailDueAt: null } })).toBe(1),
    );
    expect(mails).toMatchObject([
      { recipients: [actor.name], subject: "Accusé de réception CCRR-1-F-1" },
    ]);
    expect(mails[0].text).toContain(hash);
    expect(mails[0].text).toContain(`${siteUrl}/circulars/CCRR-1/submissions/CCRR-1-F-1`);
  }));

test("a secret goes by mail only, text cannot add a header, and an unknown address holds up nobody", () =>
  withCleanUp(async () => {
    const { url, mails } = await mailbox();
    const users = [
      await actingAs(store.database, "board", undefined, "-unknown"),
      await actingAs(store.database, "board"),
    ];
    const values = { receipt: "x\r\nBcc: other@example.org" };
    for (const { actor } of users) {
      await queueMail(store.database, actor.userId!, {
        subjectKey: "notices.receipt.subject",
        textKey: "notices.title",
        values,
        path: "/secret",
      });
    }
    expect(await subjects(users[1])).toEqual([]);
    sendThrough(url);
    await eventually(async () =>
      expect(await store.database.notice.count({ where: { path: "/secret" } })).toBe(0),
    );
    expect(mails.map(({ recipients }) => recipients)).toEqual([[users[1].actor.name]]);
    expect(mails[0].headers.has("bcc")).toBe(false);
  }));

test("the feeds list published circulars with their deadline", async () => {
  await publish();
  expect(await deadlinesCalendar(store.database, siteUrl, "en")).toMatch(
    /UID:CCRR-1@rules.example.org\r\n.*\r\nDTSTART:\d{8}T160000Z/,
  );
  expect(await circularsFeed(store.database, siteUrl, "en")).toContain(
    `<id>${siteUrl}/circulars/CCRR-1</id>`,
  );
});

test("an extension moves the calendar's event under a higher sequence, and the feed's own link keeps its language", async () => {
  const id = await publish();
  const sequence = async () =>
    /SEQUENCE:(\d+)/.exec(await deadlinesCalendar(store.database, siteUrl, "en"))?.[1];
  expect(await sequence()).toBe("0");
  await issueCorrigendum(await actingAs(store.database, "bureau"), id, {
    language: "en",
    explanation: "More time.",
    reason: "Known.",
    deadline: new Date(
      (await store.database.circular.findFirstOrThrow()).deadline.getTime() + 86_400_000,
    ).toISOString(),
  });
  expect(await sequence()).toBe("1");
  expect(await circularsFeed(store.database, siteUrl, "fr")).toContain(
    `<link rel="self" href="${siteUrl}/feeds/circulars.atom?lang=fr"/>`,
  );
});

test("a subject stays text in both feeds", () => {
  const text = `</title>&, ;\nEND:VEVENT ${"频".repeat(40)}`;
  const common = { url: siteUrl, updatedAt: new Date(0) };
  const texts: string[] = [];
  const parser = new SaxesParser();
  parser.on("text", (each) => void texts.push(each));
  parser
    .write(
      writeAtom({
        title: "",
        language: "en",
        url: siteUrl,
        entries: [{ ...common, title: text, summary: "" }],
      }),
    )
    .close();
  expect(texts).toContain(text);

  const lines = writeCalendar("", [
    { ...common, id: "1", at: new Date(0), summary: text, description: "" },
  ]).split("\r\n");
  expect(lines.filter((line) => line.startsWith("END:VEVENT"))).toHaveLength(1);
  expect(Math.max(...lines.map((line) => Buffer.byteLength(line)))).toBeLessThanOrEqual(75);
});
