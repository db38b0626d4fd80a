// Usage: npm run drill [-- --short] [--postgres FOLDER]. Submits while servers are killed, on loopback.
import { spawnSync } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";
import { parseArgs } from "node:util";
import { startMailbox } from "@/test/support/smtp";
import { onEmbedded, onInstalled, untilItWorks, type Victim } from "./drill/databases";
import { commentsOf, openCircular } from "./support/circular";
import { addFocalPoints, type FocalPoint } from "./support/people";
import { type AppServer, startApp } from "./support/server";
import { timed } from "./support/timing";

const { values: flags } = parseArgs({
  options: { short: { type: "boolean" }, postgres: { type: "string" } },
});
const plan = flags.short
  ? { submissions: 200, appKills: 2, databaseKills: 1 }
  : { submissions: 2000, appKills: 10, databaseKills: 3 };
const [comments, senders, mostTries] = [3, 8, 600];

/** Each submission waits for its turn, so that every kill falls while others are under way. */
class Traffic {
  readonly receipts: string[] = [];
  retries = 0;
  allowed = 0;
  private started = 0;

  constructor(
    private readonly urls: readonly string[],
    private readonly people: readonly FocalPoint[],
  ) {}

  private async submit(number: number): Promise<string> {
    const request = {
      method: "POST",
      headers: {
        Authorization: `Bearer ${this.people[number % this.people.length].token}`,
        "Idempotency-Key": `drill-${number}`,
      },
      body: JSON.stringify({ language: "en", comments: commentsOf(number, comments) }),
    };
    for (let tries = 0; tries < mostTries; tries += 1) {
      const url = `${this.urls[(number + tries) % this.urls.length]}/api/v1/circulars/CCRR-1/submissions`;
      const answer = await timed(url, request).catch(() => undefined);
      if (answer?.status === 201) return (JSON.parse(answer.text) as { receipt: string }).receipt;
      if (answer && answer.status < 500)
        throw new Error(`Submission ${number} was refused: ${answer.text}`);
      this.retries += 1;
      await sleep(Math.min(tries * 50, 250));
    }
    throw new Error(`Submission ${number} got no receipt`);
  }

  async send(): Promise<void> {
    while (this.started < plan.submissions) {
      if (this.started >= this.allowed) await sleep(20);
      else this.receipts.push(await this.submit(this.started++));
    }
  }
}

async function killInTurn(
  { store, kill }: Victim,
  traffic: Traffic,
  restart: (which: number) => Promise<void>,
): Promise<void> {
  const kills = plan.appKills + plan.databaseKills;
  const share = plan.submissions / (kills + 1);
  for (let turn = 1; turn <= kills; turn += 1) {
    traffic.allowed = (turn + 0.6) * share;
    while (traffic.receipts.length < turn * share) await sleep(5, undefined, { ref: false });
    const databaseTurns = (count: number): number =>
      Math.round((count * plan.databaseKills) / kills);
    if (databaseTurns(turn) === databaseTurns(turn - 1)) await restart(turn % 2);
    else {
      kill();
      await sleep(500);
      await untilItWorks(() => store.database.setting.count());
    }
  }
  traffic.allowed = plan.submissions;
}

async function drill(victim: Victim): Promise<void> {
  const { database, url } = victim.store;
  await openCircular(database);
  const people = await addFocalPoints(database, 194);
  const mailbox = await startMailbox();
  const variables = { ...victim.variables, SMTP_URL: mailbox.url };
  const apps: AppServer[] = [];
  const restart = async (which: number): Promise<void> => {
    await apps[which].stop("SIGKILL");
    apps[which] = await startApp(url, Number(new URL(apps[which].url).port), variables);
  };
  try {
    for (let count = 0; count < 2; count += 1) apps.push(await startApp(url, 0, variables));
    const traffic = new Traffic(
      apps.map((app) => app.url),
      people,
    );
    await Promise.all([
      killInTurn(victim, traffic, restart),
      ...Array.from({ length: senders }, () => traffic.send()),
    ]);
    await untilItWorks(async () => {
      if (await database.notice.count({ where: { mailDueAt: { not: null } } }))
        throw new Error("Notices are still waiting");
    });

    const stored = await database.submission.findMany({
      select: { receipt: true, _count: { select: { comments: true } } },
    });
    const given = new Set(traffic.receipts);
    const mailed = new Set(mailbox.mails.map(({ subject }) => subject?.split(" ").at(-1)));
    const verify = spawnSync(process.execPath, ["bin/rop.js", "verify"], {
      env: { ...process.env, ...victim.variables },
      stdio: "inherit",
    });
    const faults = {
      "receipts given twice": plan.submissions - given.size,
      "receipts with no submission":
        given.size - stored.filter(({ receipt }) => given.has(receipt)).length,
      "submissions with no receipt": stored.filter(({ receipt }) => !given.has(receipt)).length,
      "partial submissions": stored.filter(({ _count }) => _count.comments !== comments).length,
      "receipts not mailed": [...given].filter((receipt) => !mailed.has(receipt)).length,
      "status of rop verify": verify.status,
    };
    console.table({
      ...plan,
      retries: traffic.retries,
      "mails sent twice": mailbox.mails.length - mailed.size,
      ...faults,
    });
    if (Object.values(faults).some((count) => count !== 0)) process.exitCode = 1;
  } finally {
    await Promise.all(apps.map((app) => app.stop()));
    await mailbox.stop();
  }
}

await (flags.postgres ? onInstalled(flags.postgres, drill) : onEmbedded(drill)).catch(
  (error: unknown) => {
    console.error(error);
    // Senders that are waiting for their turn would keep the process alive.
    process.exit(1);
  },
);
