import { readFileSync } from "node:fs";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import type { Page } from "playwright-core";
import type { Role } from "@/lib/procedure/roles";
import { connect, type Database } from "@/lib/store/database";
import { days } from "../services/submissions/scene";
import { useBrowser } from "../support/browser";
import { circulated, submitted } from "../support/circulated";
import { signInAs } from "../support/people";
import { useServer } from "../support/server";
import { closeComments } from "../support/time";

const server = useServer({ demo: true });
const browser = useBrowser(server);

let database: Database;
let number = 0;
let id: string;
let rule: string;
beforeEach(async () => {
  database = connect(server.databaseUrl);
  rule = `7.${++number}`;
  id = await circulated(database, [{ ...days, rule }], { number, meeting: 500 });
});
afterEach(() => database.$disconnect());

async function opened(role: Role, path = "") {
  const page = await signInAs(await browser.newPage(), role);
  page.on("dialog", (dialog) => void dialog.accept());
  await page.goto(`/circulars/${id}${path}`, { waitUntil: "networkidle" });
  return page;
}

const press = (page: Page, name: string | RegExp) =>
  page.getByRole("button", { name, exact: true }).click();
const words = (page: Page) => page.getByRole("textbox", { name: "Comment", exact: true });
const saved = (page: Page) => page.getByText("Saved as a draft").waitFor();
const pdf = { name: "letter.html", mimeType: "text/html", buffer: Buffer.from("<b>Signed</b>") };

async function asking(page: Page, text: string) {
  await press(page, /^Comment ?: .*§\s2$/);
  await page.getByLabel("Question").check();
  await words(page).fill(text);
}

test("one user amends selected words, the focal point submits, and the public reads it without scripts", async () => {
  const page = await opened("administration");
  await page.locator("ins", { hasText: "seven" }).selectText();
  await press(page, /^Comment on the selected words/);
  expect(await page.getByLabel("Words concerned").inputValue()).toBe("seven");
  await words(page).fill("<b>Too long</b>");
  await press(page, "Change it");
  await page.getByText("This amendment changes nothing").waitFor();
  await page.locator("[contenteditable=true]").fill("2 The period is six days.");
  await page
    .getByRole("form", { name: /Comment on/ })
    .locator("ins", { hasText: "six" })
    .first()
    .waitFor();
  await press(page, "Done");
  await page.getByText("1 comment has not been sent").waitFor();

  const focal = await opened("focal-point", "/submission");
  await focal.getByLabel("Signed letter").setInputFiles(pdf);
  await focal.getByRole("link", { name: pdf.name }).waitFor();
  await focal.getByLabel("I understand that this will be public").check();
  await focal.getByRole("button", { name: "Submit 1 comment" }).dblclick();
  await focal.waitForURL(`**/submissions/${id}-XAA-1`);
  const [download] = await Promise.all([
    focal.waitForEvent("download"),
    focal.getByRole("link", { name: pdf.name }).click(),
  ]);
  expect(readFileSync(await download.path())).toEqual(pdf.buffer);
  expect(await database.submission.count({ where: { circularId: id } })).toBe(1);

  const reader = await browser.newPage({ javaScriptEnabled: false });
  await reader.goto(`/circulars/${id}`);
  const comment = reader.locator(".provision", { hasText: "The period" }).getByRole("article");
  expect(await comment.textContent()).toContain("<b>Too long</b>");
  expect(await comment.locator("del").allTextContents()).toEqual(["seven", "five"]);
});

test("a letter that breaks off holds up Submit until it is given up, and the earlier one then goes", async () => {
  const page = await opened("focal-point");
  await asking(page, "Why?");
  await saved(page);
  await page.goto(`/circulars/${id}/submission`, { waitUntil: "networkidle" });
  await page.getByLabel("Signed letter").setInputFiles(pdf);
  await page.getByRole("link", { name: pdf.name }).waitFor();
  await page.route("**/letter?*", (route) => route.abort());
  await page.getByLabel("Signed letter").setInputFiles({ ...pdf, name: "second.pdf" });
  await page.getByText("The upload broke off").waitFor();
  await page.getByLabel("I understand that this will be public").check();
  await press(page, "Submit 1 comment");
  await page.getByText("The letter has not been uploaded whole").waitFor();
  await press(page, "Go on without this file");
  await page.getByText("second.pdf").waitFor({ state: "detached" });
  await press(page, "Submit 1 comment");
  await page.waitForURL(`**/submissions/${id}-XAA-1`);
  await page.getByRole("link", { name: pdf.name }).waitFor();

  const headers = { Origin: "http://elsewhere.invalid" };
  const foreign = await page.request.put(`/circulars/${id}/submission/letter`, {
    headers,
    data: "x",
  });
  expect(foreign.status()).toBe(403);
});

test("BR staff rule a submission timely, and a form that meets another build says so and keeps its text", async () => {
  const page = await opened("bureau", "/../CCRR-902/submissions/CCRR-902-XAE-2");
  await page.getByText("Your time").waitFor();
  await page.getByText("Rule this submission timely").click();
  await page.getByLabel("Reason", { exact: true }).fill("The server was away.");
  await page.route(
    page.url(),
    (route) =>
      route.continue({ headers: { ...route.request().headers(), "next-action": "7f".repeat(21) } }),
    { times: 1 },
  );
  await press(page, "Rule it timely");
  await page.getByText("are of different versions").waitFor();
  await press(page, "Rule it timely");
  await page.getByText("The ruling was a mistake").waitFor();
  await page.goto("/circulars/CCRR-902/board/11.32");
  await page.getByText("ruled timely by the Bureau. The reason: The server was away.").waitFor();
});

test("typing outlives a lost connection, an ended sign-in and a reload", async () => {
  const page = await opened("administration");
  await asking(page, "First");
  await saved(page);
  await page.context().setOffline(true);
  await words(page).fill("First, then offline");
  await page.getByText("The server cannot be reached").waitFor();
  await page.context().clearCookies();
  await page.context().setOffline(false);
  await page.getByRole("link", { name: /Sign in from a new tab/ }).waitFor();
  await page.reload();
  await signInAs(page, "administration");
  await page.reload();
  await saved(page);
  expect(await database.unsentComment.findMany({ where: { revision: { rule } } })).toMatchObject([
    { text: "First, then offline" },
  ]);
});

test("a save that arrives but is never answered is given up, and makes one comment", async () => {
  const page = await opened("administration");
  await page.clock.install();
  const arrived = new Promise((resolve) => {
    void page.route("**/exchange", (route) => resolve(route.fetch()), { times: 1 });
  });
  await asking(page, "First");
  await arrived;
  await words(page).fill("First, then more");
  await page.clock.fastForward(30_000);
  await saved(page);
  expect(await database.unsentComment.findMany({ where: { revision: { rule } } })).toMatchObject([
    { text: "First, then more" },
  ]);
});

test("two colleagues who edit one comment can keep both versions", async () => {
  const first = await opened("administration");
  await asking(first, "Ours");
  await saved(first);
  const second = await opened("focal-point", "/submission");
  await press(second, "Edit");
  await words(first).fill("Theirs");
  await press(first, "Done");
  await first.getByRole("button", { name: "Edit" }).waitFor();
  await words(second).fill("Mine");
  await press(second, "Keep both");
  await saved(second);
  await press(second, "Done");
  await second.getByRole("button", { name: "Submit 2 comments" }).waitFor();
  expect(await second.locator("article .typed").allTextContents()).toEqual(["Theirs", "Mine"]);
});

test("the focal point supports a circular in one step, withdraws that, and co-signs another's", async () => {
  const other = await submitted(database, id, "XAB", [{ rule }]);
  const page = await opened("focal-point");
  await press(page, "Support the whole circular");
  await page.getByText("This submission has been received").waitFor();
  await press(page, "Withdraw");
  await page.getByText("The administration withdrew this submission").waitFor();
  await page.goto(`/circulars/${id}/submissions/${other.receipt}`, { waitUntil: "networkidle" });
  await press(page, "Co-sign this submission");
  await page.getByRole("button", { name: "Take back our signature" }).waitFor();
  await page.goto("/");
  await page.getByText("You co-signed the submission of Belrivage").waitFor();
});

test("a Rule edited in Word comes back as a draft, and is marked late when sent late", async () => {
  const page = await opened("focal-point", "/submission");
  const link = await page.getByRole("link", { name: `Download Rule ${rule}` }).getAttribute("href");
  const parts = unzipSync(await (await page.request.get(link!)).body());
  const edited = strToU8(strFromU8(parts["word/document.xml"]).replace("seven", "nine"));
  const buffer = Buffer.from(zipSync({ ...parts, "word/document.xml": edited }));
  await page
    .getByLabel("The edited file")
    .setInputFiles({ name: "a.docx", mimeType: "application/zip", buffer });
  await closeComments(database, id);
  await press(page, "Make drafts from it");
  await page.getByText("One draft was added").waitFor();
  await page.getByText("This will be posted and marked as late").waitFor();
  await page.getByLabel("I understand that this will be public").check();
  await press(page, "Submit 1 comment");
  await page.getByText("This submission arrived after the deadline").waitFor();
});

test("staff record a fax, keep their typing through a refusal, and return it", async () => {
  const page = await opened("bureau", "/submissions/record");
  await page.getByLabel("Administration", { exact: true }).selectOption("XAC");
  await page.getByLabel("Fax").check();
  await page.getByLabel("When it arrived").fill("2999-01-01T00:00");
  await page.getByLabel("The original").setInputFiles(pdf);
  await page.getByLabel("Provision", { exact: true }).selectOption("2");
  await words(page).fill("Restricted words");
  await press(page, "Keep the text in force (NOC)");
  await press(page, "Put on record");
  await page.getByText("This time has not come yet").first().waitFor();
  await page.getByLabel("When it arrived").fill(`${new Date().toISOString().slice(0, 10)}T00:00`);
  await press(page, "Put on record");
  await page.getByText("This keeps the text in force").waitFor();
  await page.getByText("by bureau@demo.invalid").waitFor();
  await page.getByText("It holds restricted material").click();
  await page.getByLabel("Why it is returned").fill("Marked so.");
  await press(page, "Return it");
  await page.getByText("The Bureau returned this submission").waitFor();
  expect(await page.getByRole("main").textContent()).not.toContain("Restricted words");
});

test("a continuing disagreement is recorded from the Rule's page, and listed for all", async () => {
  const page = await opened("focal-point");
  await page.goto(`/rules/${rule}`);
  await page.getByRole("link", { name: "Comment on this Rule" }).click();
  await page.waitForURL("**/comments#new", { waitUntil: "networkidle" });
  await page.getByLabel("Continuing disagreement, for the next WRC").check();
  await words(page).fill("Five days is too short.");
  await press(page, "Submit");
  await page.getByText("It is listed above").waitFor();
  const reader = await browser.newPage();
  await reader.goto("/disagreements");
  await reader.getByText("Five days is too short.").waitFor();
});
