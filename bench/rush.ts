// Usage: npm run bench:rush. The last ten seconds before a deadline, on loopback.
import { setTimeout as sleep } from "node:timers/promises";
import { circularRules, commentsOf, openCircular } from "./support/circular";
import { addFocalPoints, type FocalPoint } from "./support/people";
import { startApp, withTemporaryStore } from "./support/server";
import { percentile, type Timed, timed } from "./support/timing";

const administrations = 194;
const earlySenders = 20;
const comments = 20;
const readers = 50;
const duration = 10_000;
/** A reader who opens a page this often is skimming. */
const readingTime = 3000;
const target = 1000;

function submit(
  url: string,
  circular: string,
  { symbol, token }: FocalPoint,
  sender: number,
): Promise<Timed> {
  return timed(`${url}/api/v1/circulars/${circular}/submissions`, {
    method: "POST",
    headers: { Authorization: `Bearer ${token}`, "Idempotency-Key": symbol },
    body: JSON.stringify({ language: "en", comments: commentsOf(sender, comments) }),
  });
}

async function browse(pages: readonly string[], reader: number, until: number): Promise<Timed[]> {
  const answers: Timed[] = [];
  await sleep((reader * readingTime) / readers);
  while (performance.now() < until) {
    const [answer] = await Promise.all([
      timed(pages[(reader + answers.length) % pages.length]),
      sleep(readingTime),
    ]);
    answers.push(answer);
  }
  return answers;
}

function summary(answers: readonly Timed[], status: number): Record<string, number> {
  const times = answers.map(({ milliseconds }) => Math.round(milliseconds));
  const errors = answers.filter((answer) => answer.status !== status).length;
  return {
    requests: answers.length,
    errors,
    "median ms": percentile(times, 0.5),
    "95th ms": percentile(times, 0.95),
  };
}

await withTemporaryStore(async ({ database, url: databaseUrl }) => {
  const circular = await openCircular(database);
  const everyone = await addFocalPoints(database, administrations + earlySenders);
  const [people, early] = [everyone.slice(0, administrations), everyone.slice(administrations)];
  const { url, stop } = await startApp(databaseUrl);
  try {
    const pages = [
      "/",
      `/circulars/${circular}`,
      `/rules/${circularRules[0]}`,
      `/circulars/${circular}`,
    ].map((path) => url + path);
    // A server that has run for six weeks has served its pages, and taken submissions, before.
    for (const [sender, person] of early.entries()) {
      await submit(url, circular, person, sender);
      for (const page of pages) await timed(page);
    }

    const until = performance.now() + duration;
    const [sent, read] = await Promise.all([
      Promise.all(
        people.map((person, sender) =>
          sleep((sender * duration) / administrations).then(() =>
            submit(url, circular, person, sender),
          ),
        ),
      ),
      Promise.all(Array.from({ length: readers }, (_, reader) => browse(pages, reader, until))),
    ]);

    const results = { submissions: summary(sent, 201), pages: summary(read.flat(), 200) };
    console.table(results);
    const receipts = sent
      .filter(({ status }) => status === 201)
      .map(({ text }) => (JSON.parse(text) as { receipt: string }).receipt);
    const stored = await database.comment.groupBy({
      by: "receipt",
      _count: true,
      where: { submission: { administrationSymbol: { in: people.map(({ symbol }) => symbol) } } },
    });
    const whole = stored.filter(
      ({ receipt, _count }) => receipts.includes(receipt) && _count === comments,
    ).length;
    console.log(
      `${whole} of ${administrations} submissions are stored whole, and ${stored.length - whole} others.`,
    );
    const isMet = Object.values(results).every(
      (result) => result.errors === 0 && result["95th ms"] < target,
    );
    if (!isMet || whole !== administrations || stored.length !== whole) process.exitCode = 1;
  } finally {
    await stop();
  }
});
