// Usage: npm run bench:pages. Page times against the sign-in page's, at 300 and at 3,000 Rules.
import { operator } from "@/lib/procedure/roles";
import { transact } from "@/lib/services/context";
import { receive } from "@/lib/services/submissions/receive";
import { languages } from "@/lib/text/language";
import { addFirstArticle, copyArticle, rulesPerArticle } from "./pages/rulebook";
import { circularRules, commentsOf, openCircular } from "./support/circular";
import { addFocalPoints, headersOfNew } from "./support/people";
import { startApp, withTemporaryStore } from "./support/server";
import { percentile, timed } from "./support/timing";

const warmUpRounds = 30;
const rounds = 200;
const queries = ["coordination", "assignment notice", "fréquence", "присвоение", "频率", "تنسيق"];

interface Screen {
  readonly name: string;
  /** The most that it may take, in times the sign-in page. */
  readonly limit: number;
  readonly path: (round: number, articles: number) => string;
  readonly signedIn?: boolean;
}

const screens: readonly Screen[] = [
  { name: "sign-in", limit: 1, path: () => "/sign-in" },
  {
    name: "Rule",
    limit: 3,
    path: (round, articles) =>
      `/rules/${(round % articles) + 1}.${((round * 7) % rulesPerArticle) + 1}?lang=${languages[Math.floor(round / 30) % 6]}`,
  },
  { name: "circular", limit: 3, path: () => "/circulars/CCRR-1" },
  {
    name: "search",
    limit: 3,
    path: (round) => `/search?q=${encodeURIComponent(queries[round % queries.length])}`,
  },
  {
    name: "consolidated draft",
    limit: 10,
    path: (round) => `/circulars/CCRR-1/board/${circularRules[round % circularRules.length]}`,
    signedIn: true,
  },
];

/** The screens take turns, so that whatever else the machine does falls on all alike. */
async function measure(url: string, cookie: string, articles: number): Promise<number[]> {
  const times = screens.map((): number[] => []);
  for (let round = 0; round < warmUpRounds + rounds; round += 1) {
    for (const [index, { path, signedIn }] of screens.entries()) {
      const { status, milliseconds } = await timed(url + path(round, articles), {
        headers: signedIn ? { cookie } : {},
      });
      if (status !== 200) throw new Error(`${path(round, articles)} answered ${status}`);
      if (round >= warmUpRounds) times[index].push(milliseconds);
    }
  }
  return times.map((each) => percentile(each, 0.95));
}

await withTemporaryStore(async ({ database, url: databaseUrl }) => {
  await addFirstArticle(database);
  const circular = await openCircular(database);
  for (const [sender, { symbol }] of (await addFocalPoints(database, 200)).entries()) {
    const arrival = {
      circular,
      administration: symbol,
      language: "en",
      comments: commentsOf(sender, 20),
    } as const;
    await transact({ database, actor: operator }, (work) => receive(work, arrival));
  }
  const { url, stop } = await startApp(databaseUrl);
  try {
    const { cookie } = await headersOfNew(database, "board");
    const results: number[][] = [];
    let articles = 1;
    for (const wanted of [10, 100]) {
      while (articles < wanted) await copyArticle(database, (articles += 1));
      // Autovacuum would have done this long before a real rulebook reached the size.
      await timed(`${url}/search?q=notice`);
      await database.$executeRaw`VACUUM ANALYZE`;
      results.push(await measure(url, cookie, articles));
    }
    const [small, large] = results;
    const round = (value: number): number => Math.round(value * 100) / 100;
    const rows = screens.map(({ name, limit }, index) => {
      const [ratio, largeRatio] = [small[index] / small[0], large[index] / large[0]];
      const figures = {
        "95th ms": small[index],
        "× sign-in": ratio,
        limit,
        "95th ms at 3,000": large[index],
        growth: largeRatio / ratio,
      };
      if (ratio > limit || figures.growth > 1.5) process.exitCode = 1;
      return [
        name,
        Object.fromEntries(
          Object.entries(figures).map(([heading, value]) => [heading, round(value)]),
        ),
      ];
    });
    console.table(Object.fromEntries(rows));
  } finally {
    await stop();
  }
});
