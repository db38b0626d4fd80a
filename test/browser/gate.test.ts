import type { Page } from "playwright-core";
import { readDossier } from "@/lib/services/board/read";
import { respond } from "@/lib/services/board/respond";
import { saveFinal } from "@/lib/services/board/save-final";
import { connect, type Database } from "@/lib/store/database";
import { useBrowser } from "../support/browser";
import { circulated, type Proposed, submitted } from "../support/circulated";
import { eventually } from "../support/eventually";
import { actingAs, signInAs } from "../support/people";
import { useServer } from "../support/server";
import { closeComments } from "../support/time";

const server = useServer({ demo: true });
const browser = useBrowser(server);
let database: Database;
beforeAll(() => void (database = connect(server.databaseUrl)));
afterAll(() => database?.$disconnect());

const en = "1 A reply is due in three months.\n\n2 The list is public.\n";
const fr = "1 La réponse est due sous trois mois.\n\n2 La liste est publique.\n";
const before = { en: en.replace("three", "six"), fr: fr.replace("trois", "six") };
const twoMonths = "1 A reply is due in two months.";

const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
const editor = (page: Page) => page.locator(".ProseMirror");

/** A closed circular of its own, before a meeting of its own, with one proposal in English. */
async function sceneOf(number: number, given: Partial<Proposed> = {}) {
  const rule = `4.${number}`;
  const proposed = { rule, before, after: { en, fr }, ...given };
  const id = await circulated(database, [proposed], { number, meeting: number });
  await submitted(database, id, "G", [{ rule, provision: "1", proposedText: twoMonths }]);
  await closeComments(database, id);
  const bureau = await actingAs(database, "bureau");
  const page = await signInAs(await browser.newPage(), "bureau");
  page.on("dialog", (dialog) => dialog.accept());
  const dossier = () => readDossier(bureau, id, rule);
  return {
    page,
    dossier,
    open: (tab = "") =>
      page.goto(`/circulars/${id}/board/${rule}${tab}`, { waitUntil: "networkidle" }),
    save: (markdown: string, language = "en") =>
      saveFinal(bureau, id, rule, { language, markdown }),
    accept: async () => {
      const comments = (await dossier()).comments.map((comment) => comment.id);
      await respond(bureau, id, rule, { comments, verdict: "accepted" });
    },
  };
}

async function typeAtEnd(page: Page, paragraph: RegExp, text: string) {
  await editor(page).locator("p", { hasText: paragraph }).click();
  await page.keyboard.press("End");
  await page.keyboard.type(text);
}

async function preview(page: Page) {
  await button(page, "Preview the decision").click();
  await page.getByRole("heading", { name: "What will be recorded" }).waitFor();
}

test("the editor checks what is typed, and its error then holds the document and the decision", async () => {
  const { page, open } = await sceneOf(41);
  await open("/edit");
  await typeAtEnd(page, /public/, " See § 7 above.");
  await page.getByText("refers to § 7").waitFor();
  await button(page, "Save the final draft").click();
  await page.waitForURL("**/final*");
  await page.getByText("refers to § 7").waitFor();

  await page.goto("/meetings/41", { waitUntil: "networkidle" });
  await page.getByText("refers to § 7").waitFor();
  expect(await button(page, "Issue").isDisabled()).toBe(true);

  await open("/decision");
  await page.getByLabel("Approved with changes").check();
  await page.getByLabel("Reasons").fill("Agreed.");
  await preview(page);
  expect(await button(page, "Record the decision").isDisabled()).toBe(true);
});

test("the French editor shows the change to translate until it is saved", async () => {
  const { page, open, accept } = await sceneOf(42);
  await accept();
  await open("/edit?lang=fr");
  const beside = page.getByRole("complementary");
  expect(await beside.locator("ins").innerText()).toBe("two");
  await beside.getByText("Lacking").waitFor();
  await typeAtEnd(page, /trois/, " Au plus.");
  await beside.getByText("Edited").waitFor();
  await beside.getByText("has “trois” where another has “two”").waitFor();
  expect(await beside.locator("ins").innerText()).toBe("two");
});

test("a decision is recorded as it was previewed, and a stale preview records nothing", async () => {
  const { page, open, save, dossier } = await sceneOf(43, { effectiveDates: ["2010-01-01"] });
  const skipping = `${en}\n5 Fees are due.\n`;
  await save(skipping);
  await open("/decision");
  await page.getByLabel("Approved with changes").check();
  await page.getByLabel("Reasons").fill("Agreed.");
  expect(await page.getByLabel("1 January 2010 (retroactive)").isChecked()).toBe(true);
  await page.getByLabel("The other date").fill("0027-01-01");
  expect(await page.getByLabel("Another date", { exact: true }).isChecked()).toBe(true);
  await button(page, "Preview the decision").click();
  await page.getByRole("alert").getByText("cannot apply from the year 27").waitFor();

  await page.getByLabel("1 January 2010").check();
  await preview(page);
  expect(await page.locator("form fieldset:not(.field)").innerText()).toMatch(
    /Approved with changes[^]*1 January 2010[^]*retroactive[^]*no text in French[^]*Fees are due/,
  );
  const reason = page.getByLabel("Reason for going ahead");
  await reason.fill("Numbers are reserved.");
  await save(skipping.replace("Fees", "No fees"));
  await button(page, "Record the decision").click();
  await page.getByRole("alert").getByText("Nothing was recorded").waitFor();
  expect((await dossier()).revision.decisions).toEqual([]);

  await preview(page);
  await page.getByRole("group").getByText("No fees are due").last().waitFor();
  expect(await reason.inputValue()).toBe("Numbers are reserved.");
  await button(page, "Record the decision").click();
  await page.getByText("Takes effect on 1 January 2010").waitFor();
  await page.getByText("Numbers are reserved.").waitFor();
});

test("the final draft of a Rule proposed for suppression starts from the text in force", async () => {
  const { page, open } = await sceneOf(44, { after: "" });
  await open("/edit");
  expect(await editor(page).innerText()).toMatch(/due in six months[^]*list is public/);
  await page.getByText("saving it keeps the Rule").waitFor();
});

test("a proposal is translated from the French text, and then shows on its comment", async () => {
  const { page, open, dossier } = await sceneOf(45);
  await open();
  const translate = async (text: string, proposal?: string) => {
    await button(page, "Translate").click();
    await eventually(async () => expect(await editor(page).innerText()).toMatch(/trois mois/));
    await page.getByLabel("Translation", { exact: true }).fill(text);
    if (proposal) await typeAtEnd(page, /trois/, proposal);
    await button(page, "Save the translation").click();
    await button(page, "Translate").waitFor();
  };
  await translate("Trop long.");
  expect((await dossier()).translations).toMatchObject([{ proposedText: null }]);
  await translate("Trop long.", " Au plus.");
  const shown = page.locator("details", { hasText: "The proposal in French" });
  expect((await shown.locator("ins").first().innerText()).trim()).toBe("Au plus.");
});
