import { operator } from "@/lib/procedure/roles";
import { transact } from "@/lib/services/context";
import { issueDocument } from "@/lib/services/meetings/issue-document";
import { returnSubmission } from "@/lib/services/submissions/acts";
import { receive } from "@/lib/services/submissions/receive";
import { connect, type Database } from "@/lib/store/database";
import { inForce, proposed } from "../services/board/scene";
import { useBrowser } from "../support/browser";
import { circulated, submitted } from "../support/circulated";
import { actingAs, signInAs } from "../support/people";
import { useServer } from "../support/server";
import { closeComments } from "../support/time";

const server = useServer({ demo: true });
const browser = useBrowser(server);
const symbols = ["F", "D", "G", "I", "E", "J"];
const id = "CCRR-7";
let database: Database;

beforeAll(async () => {
  database = connect(server.databaseUrl);
  const rules = ["7.1", "7.2"].map((rule) => ({ rule, before: inForce, after: proposed }));
  await circulated(database, rules, { number: 7, meeting: 7 });
  for (const symbol of symbols) {
    const text = `Said by ${symbol}. `.padEnd(45_000, "More words. ");
    const proposedText = proposed.split("\n")[0].replace("seven", `${symbol}-many`);
    await submitted(database, id, symbol, [
      { rule: "7.1", provision: "1.1", kind: "technical", text, proposedText },
    ]);
  }
  await actingAs(database, "focal-point", "S");
  await transact({ database, actor: operator }, (work) =>
    receive(work, {
      circular: id,
      administration: "S",
      language: "en",
      comments: [{ rule: "7.1", position: "support", kind: "editorial", text: "A comma." }],
      attachment: { name: "signed.pdf", bytes: Buffer.from("%PDF-1.4 signed") },
    }),
  );
  await closeComments(database, id);
});
afterAll(() => database.$disconnect());

test("a member narrows the comments to one kind, opens a letter and goes to the next Rule", async () => {
  const page = await signInAs(await browser.newPage({ javaScriptEnabled: false }), "board");
  await page.goto(`/circulars/${id}/board/7.1`);
  await page.getByLabel("Kind of comment").selectOption("editorial");
  await page.getByRole("button", { name: "Filter" }).click();
  await page.waitForURL("**kind=editorial**");
  expect(await page.locator("article").allInnerTexts()).toEqual([
    expect.stringContaining("A comma."),
  ]);
  const letter = await page.getByRole("link", { name: /^Letter of/ }).getAttribute("href");
  expect(await (await page.request.get(letter!)).text()).toBe("%PDF-1.4 signed");
  await page.getByRole("link", { name: "Next: Rule 7.2" }).click();
  await page.waitForURL("**/board/7.2?kind=editorial");
  expect(await page.getByRole("link", { name: /^(Next|Previous): / }).allInnerTexts()).toEqual([
    "Previous: Rule 7.1",
  ]);
});

test("a long Board document is read part by part, and hides a submission once it is returned", async () => {
  const bureau = { database, actor: operator };
  await issueDocument(bureau, "7", { unanswered: 7 });
  const page = await browser.newPage({ javaScriptEnabled: false });
  async function readThrough() {
    await page.goto("/meetings/7/documents/0");
    await page.getByRole("link", { name: "Rule 7.1" }).click();
    const next = page.getByRole("link", { name: "Next part" }).first();
    let text = await page.locator("main").innerText();
    while (await next.isVisible()) {
      await page.goto((await next.getAttribute("href"))!);
      text += await page.locator("main").innerText();
    }
    return text;
  }
  const authorsIn = (text: string) => [...text.matchAll(/Said by (\w)/g)].map(([, each]) => each);
  const issued = await readThrough();
  expect(authorsIn(issued).sort()).toEqual(symbols.toSorted());
  expect(issued).toMatch(/Show 6 comments[^]*A comma[^]*\[F-many[^]*Final draft of Rule 7\.2/);

  await returnSubmission(bureau, id, `${id}-F-1`, { reason: "Restricted." });
  const later = await readThrough();
  expect(authorsIn(later).sort()).toEqual(symbols.slice(1).sort());
  expect(later).not.toContain("F-many");
  expect(later).toMatch(/Show 5 comments[^]*The combined text is withheld/);
});
