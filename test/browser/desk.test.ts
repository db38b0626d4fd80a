import { readFileSync } from "node:fs";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import type { Page } from "playwright-core";
import { operator } from "@/lib/procedure/roles";
import { createApiToken } from "@/lib/services/accounts/api-tokens";
import { listSaves } from "@/lib/services/drafts/history";
import { connect, type Database } from "@/lib/store/database";
import { useBrowser } from "../support/browser";
import { decided, drafted, english, french, text } from "../support/drafted";
import { actingAs, signInAs } from "../support/people";
import { useServer } from "../support/server";

const server = useServer({ demo: true });
const browser = useBrowser(server);
let database: Database;
let rules = 0;
beforeAll(() => void (database = connect(server.databaseUrl)));
afterAll(() => database?.$disconnect());

const newRule = () => `8.${++rules}`;
const start = (rule = newRule()) => drafted({ database, actor: operator }, undefined, rule);
const editor = (page: Page) => page.locator('[contenteditable][aria-label="Text"]');
const button = (page: Page, name: string | RegExp) => page.getByRole("button", { name });
const saved = (page: Page) => page.getByText("All changes saved").waitFor();
const redline = (page: Page) => page.getByRole("region", { name: "Redline" });

async function open(id: string, given?: Page) {
  const page = given ?? (await signInAs(await browser.newPage(), "bureau"));
  page.on("dialog", (dialog) => void dialog.accept());
  await page.goto(`/drafts/${id}`);
  await editor(page).waitFor();
  return page;
}

/** Selects a word in the editor that is open, and types over it. */
async function retype(page: Page, word: string, typed: string) {
  const paragraph = page.locator("[contenteditable] p", { hasText: word });
  await paragraph.click({ delay: 30 });
  await paragraph.evaluate((element, sought) => {
    const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
    while (!walker.nextNode()?.textContent?.includes(sought));
    const at = walker.currentNode.textContent!.indexOf(sought);
    getSelection()!.setBaseAndExtent(
      walker.currentNode,
      at,
      walker.currentNode,
      at + sought.length,
    );
  }, word);
  await page.keyboard.press("Shift", { delay: 50 });
  await page.keyboard.type(typed);
}

test("save, reopen and change a word: that word alone is marked", async () => {
  const rule = newRule();
  await decided(database, { en: text(...english) }, rule);
  const page = await signInAs(await browser.newPage(), "bureau");
  await page.goto("/drafts");
  await page.getByLabel("Rule", { exact: true }).selectOption(rule);
  await button(page, "Start a draft").click();
  await editor(page).click();
  await page.keyboard.press("Control+s");
  const id = page.url().split("/").pop()!;
  await open(id, page);
  expect(await listSaves({ database, actor: operator }, id)).toHaveLength(1);

  await retype(page, "weekly", "monthly");
  await saved(page);
  await page.reload();
  await redline(page).locator("ins").waitFor();
  expect(await redline(page).locator("del, ins").allTextContents()).toEqual(["weekly", "monthly"]);

  await button(page, /^Checks/).click();
  await button(page, /§\s3/).click();
  await button(page, "Go to the reasons").click();
  await button(page, /Add reasons for §\s3/).click();
  await page.locator('[contenteditable][aria-label^="Reasons"]').fill("It is issued less often.");
  await button(page, /^Checks/).click();
  await page.getByText("The checks find nothing wrong.").waitFor();

  await page.getByRole("link", { name: "History" }).click();
  await page.getByText("It is issued less often.").waitFor();
  await page.getByRole("link", { name: "Save 1" }).click();
  await button(page, "Restore this save").click();
  await editor(page).getByText("weekly").waitFor();
});

test("two tabs merge different provisions, and choose where they changed the same one", async () => {
  const draft = await start();
  const [first, second] = [await open(draft.id), await open(draft.id)];
  await retype(first, "weekly", "monthly");
  await retype(second, "incomplete", "unsigned");
  await Promise.all([saved(first), saved(second)]);
  await second.context().setOffline(true);
  await retype(first, "30", "60");
  await saved(first);
  await retype(second, "30", "45");
  await second.context().setOffline(false);

  const choice = second.getByRole("group", { name: /Text · §\s1/ });
  await choice.waitFor();
  expect(await choice.locator("ins").allTextContents()).toEqual(["45", "60", "[45] [60]"]);
  await choice.getByLabel("Yours").check();
  await button(second, "Keep what I chose").click();
  await saved(second);
  expect((await draft.content()).markdown).toMatch(/45 days[^]*unsigned[^]*monthly/);
});

test("a lost connection, with the tab closed meanwhile, loses no typing", async () => {
  const draft = await start();
  const page = await open(draft.id);
  const context = page.context();
  await context.setOffline(true);
  await retype(page, "weekly", "monthly");
  await page.getByText("Your typing is kept in this browser.").waitFor();
  await redline(page).locator("ins").waitFor();
  await page.close();
  await context.setOffline(false);
  expect((await draft.content()).markdown).toContain("weekly");

  const again = await open(draft.id, await context.newPage());
  await again.getByText("was recovered").waitFor();
  await saved(again);
  expect((await draft.content()).markdown).toContain("monthly");
});

test("an expired sign-in loses no typing", async () => {
  const draft = await start();
  const page = await open(draft.id);
  await page.context().clearCookies();
  await retype(page, "weekly", "monthly");
  await page.getByText("Sign in from a new tab").waitFor();
  await signInAs(page, "bureau");
  await page.keyboard.press("Control+s");
  await saved(page);
  expect((await draft.content()).markdown).toContain("monthly");
});

test("a draft whose Rule has changed says so, and is brought up to date", async () => {
  const rule = newRule();
  const draft = await start(rule);
  await draft.save({ markdown: text(...english).replace("30", "45") });
  await decided(
    database,
    {
      en: text(...english)
        .replace("30", "60")
        .replace("weekly", "daily"),
    },
    rule,
  );
  const page = await open(draft.id);
  await page.getByRole("link", { name: "See what changed" }).click();
  await page.getByLabel("The draft’s text").check();
  await button(page, "Bring the draft up to date").click();
  await redline(page).locator("ins").waitFor();
  expect(await redline(page).locator("del, ins").allTextContents()).toEqual(["60", "45"]);
  expect(await editor(page).textContent()).toContain("daily");
});

test("a translator brings one provision up to date, and the other stays stale", async () => {
  const draft = await start();
  await draft.save({
    markdown: text(...english)
      .replace("30", "45")
      .replace("weekly", "monthly"),
  });
  const page = await open(draft.id);
  await page.getByText("Add a translation").click();
  await page.getByLabel("Language", { exact: true }).selectOption("fr");
  await button(page, "Start translating").click();
  const row = page.getByRole("group", { name: /^§\s1$/ });
  await row.getByRole("button", { name: "Edit" }).click();
  expect(await row.locator("ins").textContent()).toBe("45");
  await retype(page, "30", "45");
  await button(page, "Done, and up to date").click();
  await page.getByText("stale: 1").waitFor();
  await saved(page);
  expect((await draft.content("fr")).markdown).toBe(text(...french).replace("30", "45"));
  expect((await draft.problems()).filter((problem) => problem.includes("stale"))).toEqual([
    "drafts.stale 3",
  ]);
});

test("the API starts, saves, checks, rebases and discards a draft", async () => {
  const rule = newRule();
  await decided(database, { en: text(...english) }, rule);
  const { actor } = await actingAs(database, "bureau");
  const token = await createApiToken({ database, actor: operator }, actor.name);
  const api = async (method: string, path: string, body?: object) => {
    const headers = { Authorization: `Bearer ${token}` };
    const answer = await fetch(`${server.url}/api/v1/drafts${path}`, {
      method,
      headers,
      body: JSON.stringify(body),
    });
    return { status: answer.status, ...(answer.status !== 204 && (await answer.json())) };
  };
  const at = `/${(await api("POST", "", { rule })).id}`;
  const save = (days: string) =>
    api("PUT", at, { language: "en", after: 1, markdown: text(...english).replace("30", days) });
  expect(await save("45")).toMatchObject({ marker: "MOD", texts: [{ number: 2 }] });
  expect(await save("50")).toMatchObject({ status: 409 });
  expect(await api("GET", `${at}/checks`)).toMatchObject({
    errors: 1,
    problems: [{ provision: "1" }],
  });
  await decided(database, { en: text(...english).replace("30", "60") }, rule);
  expect((await api("GET", "")).items).toContainEqual(
    expect.objectContaining({ rule, outdated: true }),
  );
  const { state } = await api("GET", `${at}/rebase`);
  expect(await api("POST", `${at}/rebase`, { state, choices: { en: ["theirs"] } })).toMatchObject({
    marker: "NOC",
  });
  expect(await api("GET", `${at}/saves`)).toMatchObject({ total: 3 });
  expect([(await api("DELETE", at)).status, (await api("GET", at)).status]).toEqual([204, 404]);
});

test("a Word file made from an older save is reviewed and merged", async () => {
  const draft = await start();
  const page = await open(draft.id);
  await button(page, "Edit in Word").click();
  const downloading = page.waitForEvent("download");
  await page.getByRole("link", { name: "Download this text" }).click();
  const parts = unzipSync(readFileSync(await (await downloading).path()));
  const edited = strFromU8(parts["word/document.xml"])
    .replace("weekly", "monthly")
    .replace("incomplete", "late");
  const buffer = Buffer.from(zipSync({ ...parts, "word/document.xml": strToU8(edited) }));
  await retype(page, "30", "45");
  await saved(page);

  await page
    .getByLabel("The edited file")
    .setInputFiles({ name: "draft.docx", mimeType: "application/zip", buffer });
  await button(page, "Review its changes").click();
  await page.getByText("It was made from save 1").waitFor();
  await page.getByLabel(/Take this change \(§\s2\)/).uncheck();
  await button(page, "Save these changes").click();
  await saved(page);
  expect((await draft.content()).markdown).toMatch(/45 days[^]*incomplete[^]*monthly/);
});
