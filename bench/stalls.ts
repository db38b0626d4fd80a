// Usage: npm run bench:stalls [-- COMMENTS [WORDS]]. For each heavy request, the longest stall of the server's
// main thread and the peak memory. Each of 194 administrations makes COMMENTS comments: 200, ten times the
// usual. WORDS keeps only the readings whose names match. Linux only.
import path from "node:path";
import { addDays, dateOf } from "@/lib/procedure/calendar";
import { fillStore, longestRule, longestText } from "./stalls/store";
import { type Watched, watcherOf } from "./stalls/watch";
import { headersOfNew } from "./support/people";
import { startApp, withTemporaryStore } from "./support/server";

const longestStall = 250;
const comments = Number(process.argv[2] ?? 200);
const wanted = new RegExp(process.argv[3] ?? "");

await withTemporaryStore(async ({ database, url: databaseUrl, folder }) => {
  const { token } = await fillStore(database, comments);
  const stalls = path.join(folder!, "stalls");
  const { url, stop } = await startApp(databaseUrl, 0, {
    NODE_OPTIONS: `--require ${JSON.stringify(path.join(__dirname, "stalls", "probe.js"))}`,
    ROP_STALLS: stalls,
  });
  const rows: Record<string, Watched> = {};
  try {
    const watch = watcherOf(stalls);
    const staff = await headersOfNew(database, "bureau");

    async function ask(address: string, init: RequestInit = {}): Promise<Buffer> {
      const answer = await fetch(url + address, init);
      const body = Buffer.from(await answer.arrayBuffer());
      if (!answer.ok) throw new Error(`${address}: ${answer.status} ${body.subarray(0, 500)}`);
      return body;
    }
    async function measure(name: string, work: () => Promise<unknown>): Promise<void> {
      rows[name] = await watch(work);
      console.error(name, JSON.stringify(Object.values(rows[name])));
    }
    async function read(name: string, address: string, headers = {}): Promise<void> {
      if (wanted.test(name)) await measure(name, () => ask(address, { headers }));
    }
    /** Gives the id of what it made, if anything. */
    async function change(name: string, route: string, sent: object): Promise<string> {
      const [method, address] = route.split(" ");
      const init = { method, headers: staff, body: JSON.stringify(sent) };
      let answer = "";
      await measure(name, async () => (answer = String(await ask(`/api/v1${address}`, init))));
      return answer && JSON.parse(answer).id;
    }

    // Next loads a route's code when it is first asked for, which is no work of that request's.
    for (const address of ["/rules/1.1", "/api/v1/rules", "/downloads/rule/1.1"])
      await ask(address);

    const rule = `/rules/${longestRule}`;
    const { provisionIds } = JSON.parse(String(await ask(`/api/v1${rule}`)));
    await read("A Rule of 2 MB", rule);
    await read("Its versions compared", `${rule}/compare`);
    await read("The same, by the API", `/api/v1${rule}/redline`);
    await read("Changes between dates", "/rules/changes?from=2001-06-01");
    await read("A provision's story", `${rule}/provisions/${provisionIds["1.1"]}`);
    await read("Impact", "/impact?provisions=9.1");
    await read("The rulebook in Word", "/downloads/rulebook?format=docx");

    const draft = await change("Starting a draft of it", "POST /drafts", { rule: longestRule });
    const reasons = [{ markdown: "To follow the conference." }];
    const save = { language: "en", after: 1, markdown: longestText(2), reasons };
    await change("Saving the draft", `PUT /drafts/${draft}`, save);
    await read("Its desk", `/drafts/${draft}`, staff);
    await read("Its history", `/drafts/${draft}/history`, staff);
    await read("Its checks", `/api/v1/drafts/${draft}/checks`, staff);
    const [start, end] = [100, 104].map((days) => addDays(dateOf(new Date()), days));
    const details = {
      number: "CCRR/2",
      meeting: { number: 2, start, end },
      language: "en",
      drafts: [draft],
    };
    await change("Creating its circular", "POST /circulars", details);
    await read("Preparing that", "/circulars/CCRR-2/prepare", staff);
    await change("Publishing it", "POST /circulars/CCRR-2/publication", { reason: "A benchmark." });
    await read("The circular's page", "/circulars/CCRR-2");
    const source = String(await ask("/downloads/circular/CCRR-2?format=md"));
    const file = { method: "POST", headers: staff, body: source.replaceAll("CCRR/2", "CCRR/3") };
    await measure("Importing it as another", () => ask("/api/v1/imports", file));
    const comment = { rule: longestRule, provision: "1.1", position: "support", text: "Agreed." };
    await measure("The first submission on it", () =>
      ask("/api/v1/circulars/CCRR-2/submissions", {
        method: "POST",
        headers: { authorization: `Bearer ${token}` },
        body: JSON.stringify({ language: "en", comments: [comment] }),
      }),
    );

    const redrafts = "submission/CCRR-1/CCRR-1-X195-1";
    await read("1,000 redrafts, on their page", "/circulars/CCRR-1/submissions/CCRR-1-X195-1");
    await read("1,000 redrafts, in Word", `/downloads/${redrafts}?format=docx`);
    await read("All comments, as a spreadsheet", "/downloads/circular/CCRR-1?format=xlsx");
    await read("All submissions, by the API", "/api/v1/circulars/CCRR-1/submissions?limit=500");
    await read("The agenda", "/circulars/CCRR-1/board", staff);
    await read("One consolidated Rule", "/circulars/CCRR-1/board/1.1", staff);
    await read("All of them, by the API", "/api/v1/circulars/CCRR-1/consolidated", staff);
    await read("The meeting", "/meetings/1", staff);
    await change("Issuing the Board document", "POST /meetings/1/documents", { unanswered: 1e6 });
    await read("The Board document", "/meetings/1/documents/0");
    await read("A part of the Board document", "/meetings/1/documents/0?part=2");
    await read("The Board document's PDF", "/downloads/board-document/1/0?format=pdf");
    await read("That PDF again, signed in", "/downloads/board-document/1/0?format=pdf", staff);
    await read("The first search, which indexes", "/search?q=notices");
    await read("A search with 2 MB hits", "/search?q=coordination+7");
  } finally {
    await stop();
    console.table(rows);
  }
  if (Object.values(rows).some((row) => row["stall, ms"] > longestStall)) process.exitCode = 1;
});
