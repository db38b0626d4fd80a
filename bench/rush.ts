// Usage: npm run bench:rush. The last minute before a deadline, through the pages, on loopback.
import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { operator } from "@/lib/procedure/roles";
import { loadCircular } from "@/lib/records/circular";
import { submissionsOn } from "@/lib/records/submission";
import type { Store } from "@/lib/store/open";
import { corpusFolder, corpusPath, hasCorpus, listCorpus } from "@/test/support/corpus";
import { moveDeadline } from "@/test/support/time";
import { type Answer, Browser } from "./rush/browser";
import {
  addDrafts,
  addSenders,
  commentsEach,
  issueBoardDocument,
  loadBook,
  type OpenCircular,
  publishCircular,
  type Sender,
} from "./rush/scene";
import { startApp, withTemporaryStore } from "./support/server";
import { percentile } from "./support/timing";

const administrations = 194;
const readers = 30;
/** A reader who opens a page this often is skimming. */
const readingTime = 5000;
const target = 2000;
const documentPath = "/meetings/1/documents/0";
const downloads = [
  "board-document/1/0?format=pdf",
  "board-document/1/0?format=docx",
  "rulebook?format=pdf",
];

type Note = (kind: string, answer: Answer) => Answer;

interface Rush {
  readonly title: string;
  readonly circular: OpenCircular;
  /** The senders arrive evenly over these seconds. */
  readonly seconds: number;
  /** From the last arrival to the deadline. */
  readonly spare: number;
  readonly visit: (browser: Browser, sender: number, note: Note) => Promise<void>;
}

function ourPath({ id }: OpenCircular): string {
  return `/circulars/${id}/submission`;
}

/** Opens the Board document, and then the parts that it links to. */
async function read(browser: Browser, reader: number, until: number, note: Note): Promise<void> {
  await sleep((reader * readingTime) / readers);
  let parts: string[] | undefined;
  for (let turn = reader; performance.now() < until; turn += 7) {
    const [answer] = await Promise.all([
      browser.send(parts?.[turn % parts.length] ?? documentPath),
      sleep(readingTime),
    ]);
    note("Board document", answer);
    parts ??= [...answer.text().matchAll(new RegExp(`href="(${documentPath}[^"#]*)`, "g"))].map(
      ([, address]) => address.replaceAll("&amp;", "&"),
    );
  }
}

async function outcomeOf({ database }: Store, id: string): Promise<Record<string, number>> {
  const submissions = await submissionsOn(database, await loadCircular(database, operator, id));
  const where = { submission: { circularId: id } };
  const whole = (await database.comment.groupBy({ by: "receipt", _count: true, where })).filter(
    ({ _count }) => _count === commentsEach,
  );
  const senders = new Set(submissions.map(({ administration }) => administration.symbol)).size;
  return {
    late: submissions.filter(({ late }) => late).length,
    lost: administrations - senders + submissions.length - whole.length,
    doubled: submissions.length - senders,
  };
}

/** On a server that has answered nothing yet. Says whether the targets were met. */
async function run(store: Store, senders: readonly Sender[], rush: Rush): Promise<boolean> {
  const { title, circular, seconds, spare, visit } = rush;
  const answers: Record<string, Answer[]> = {};
  const note: Note = (kind, answer) => ((answers[kind] ??= []).push(answer), answer);
  const { url, stop } = await startApp(store.url);
  try {
    await moveDeadline(store.database, circular.id, seconds + spare);
    const until = performance.now() + 1000 * (seconds + spare);
    await Promise.all([
      ...senders.map(async ({ cookie }, sender) => {
        await sleep((1000 * seconds * sender) / senders.length);
        await visit(new Browser(url, cookie), sender, note);
      }),
      ...Array.from({ length: readers }, (_, reader) =>
        read(new Browser(url), reader, until, note),
      ),
      ...downloads.map(async (file) =>
        note("Download", await new Browser(url).send(`/downloads/${file}`)),
      ),
    ]);
  } finally {
    await stop();
  }
  const rows = Object.entries(answers).map(([kind, all]) => {
    const times = all.map(({ milliseconds }) => Math.round(milliseconds));
    const errors = all.filter(({ status, redirect }) =>
      kind === "Submit" ? !redirect : status !== 200,
    ).length;
    return {
      kind,
      requests: all.length,
      errors,
      median: percentile(times, 0.5),
      "95th": percentile(times, 0.95),
    };
  });
  const outcome = await outcomeOf(store, circular.id);
  console.log(title, outcome);
  console.table(rows);
  return (
    Object.values(outcome).every((count) => count === 0) &&
    rows.every((row) => row.errors === 0 && (row.kind === "Download" || row["95th"] < target))
  );
}

/** Everyone has "Our submission" open already, from a server that has since been replaced. */
async function lastSeconds(
  store: Store,
  senders: readonly Sender[],
  circular: OpenCircular,
): Promise<Rush> {
  await addDrafts(store.database, circular, senders, commentsEach);
  const pages: string[] = [];
  const { url, stop } = await startApp(store.url);
  try {
    for (const { cookie } of senders)
      pages.push((await new Browser(url, cookie).send(ourPath(circular))).text());
  } finally {
    await stop();
  }
  return {
    title: "Everyone submits in the last ten seconds",
    circular,
    seconds: 9.8,
    spare: 0.2,
    visit: async (browser, sender, note) =>
      void note("Submit", await browser.submit(ourPath(circular), pages[sender])),
  };
}

/** Each opens the circular, types a last comment in three autosaves, reviews and submits. */
async function lastMinute(
  store: Store,
  senders: readonly Sender[],
  circular: OpenCircular,
): Promise<Rush> {
  await addDrafts(store.database, circular, senders, commentsEach - 1);
  const path = ourPath(circular);
  async function visit(browser: Browser, sender: number, note: Note): Promise<void> {
    note("Circular", await browser.send(`/circulars/${circular.id}`));
    const [id, comment] = [randomUUID(), circular.commentsOf(sender)[commentsEach - 1]];
    for (const version of [0, 1, 2]) {
      await sleep(1000);
      const content = { ...comment, text: comment.text?.slice(0, 60 * (version + 1)) };
      const body = JSON.stringify({ id, version, content });
      note(
        "Autosave",
        await browser.send(`${path}/exchange`, body, { "content-type": "application/json" }),
      );
    }
    const page = note("Our submission", await browser.send(path)).text();
    await sleep(1000);
    note("Submit", await browser.submit(path, page));
  }
  return {
    title: "Everyone reads, types and submits in the last minute",
    circular,
    seconds: 60,
    spare: 7,
    visit,
  };
}

if (!hasCorpus) {
  console.error(`No corpus in ${corpusFolder}. Set ROP_CORPUS.`);
  process.exit(2);
}

await withTemporaryStore(async (store) => {
  const context = { database: store.database, actor: operator };
  const book = await loadBook(context, corpusPath("rulebook", listCorpus("rulebook", ".docx")[0]));
  const senders = await addSenders(store.database, administrations);
  await issueBoardDocument(context, await publishCircular(context, book, 1), 1, senders);
  for (const [number, prepare] of [
    [2, lastSeconds],
    [3, lastMinute],
  ] as const) {
    const rush = await prepare(store, senders, await publishCircular(context, book, number));
    if (!(await run(store, senders, rush))) process.exitCode = 1;
  }
});
