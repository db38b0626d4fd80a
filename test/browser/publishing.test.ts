import type { Page } from "playwright-core";
import { addDays, dateOf } from "@/lib/procedure/calendar";
import { operator } from "@/lib/procedure/roles";
import { connect, type Database } from "@/lib/store/database";
import { useBrowser } from "../support/browser";
import { submitted } from "../support/circulated";
import { drafted, english, text } from "../support/drafted";
import { signInAs } from "../support/people";
import { useServer } from "../support/server";

const server = useServer({ demo: true });
const browser = useBrowser(server);
let database: Database;
beforeAll(() => void (database = connect(server.databaseUrl)));
afterAll(() => database?.$disconnect());

const press = (page: Page, name: string | RegExp) => page.getByRole("button", { name }).click();
const follow = (page: Page, name: string) => page.getByRole("link", { name, exact: true }).click();

async function staffPage(timezoneId = "Europe/Zurich") {
  const page = await signInAs(await browser.newPage({ timezoneId }), "bureau");
  page.on("dialog", (dialog) => void dialog.accept());
  return page;
}

async function ready(rule: string) {
  const draft = await drafted({ database, actor: operator }, { en: text(...english) }, rule);
  await draft.save({
    markdown: text(...english).replace("30", "45"),
    reasons: [{ markdown: "More time." }],
  });
  return draft;
}

async function create(page: Page, number: number, draft: string, start: string) {
  await page.goto(`/circulars/new?draft=${draft}`);
  await page
    .getByText(/your time/i)
    .first()
    .or(page.getByText("the timetable follows"))
    .waitFor();
  await page.getByLabel("Number", { exact: true }).fill(`CCRR/${number}`);
  await page.getByLabel("Meeting of the Board").selectOption({ label: "A new meeting…" });
  await page.getByLabel("Meeting number").fill(String(number));
  await page.getByLabel("First day").fill(start);
  await page.getByLabel("Last day").fill(addDays(start, 4));
  await expect(page.getByLabel("Deadline for comments").inputValue()).resolves.toBe(
    addDays(start, -28),
  );
  await press(page, "Create the circular");
  await page.getByRole("region", { name: "Annex 1" }).waitFor();
}

test("staff publish a circular and correct it, and a comment stays with the text that it was made on", async () => {
  const draft = await ready("8.1");
  const page = await staffPage();
  const start = addDays(dateOf(new Date()), 60);
  await create(page, 950, draft.id, start);
  await follow(page, "Letter");
  await page.locator("[contenteditable] p", { hasText: "Dear Sir" }).waitFor();
  await page.getByLabel("Subject").fill("Time for examination");
  await press(page, "Save the letter");
  await page.getByText("Saved.").waitFor();

  const visitor = await browser.newPage();
  expect((await visitor.goto("/circulars/CCRR-950"))?.status()).toBe(404);
  await follow(page, "Preview and publish");
  await page.getByLabel("Reason for going ahead").fill("The conference ended late.");
  await draft.save({ title: "Examination" });
  await press(page, "Publish CCRR/950");
  await page.getByText("has changed since you opened this page").waitFor();
  await page.reload();
  await page.getByLabel("Reason for going ahead").fill("The conference ended late.");
  await press(page, "Publish CCRR/950");
  await page.getByText("This circular is published.").waitFor();
  await submitted(database, "CCRR-950", "F", [
    { rule: "8.1", provision: "1", text: "Forty-five days suit us." },
  ]);

  await follow(page, "Correct, add, withdraw or extend");
  await press(page, "Correct Rule 8.1");
  await page.locator("[contenteditable] p", { hasText: "weekly circular" }).click();
  await page.keyboard.press("End");
  await page.keyboard.type(" It is final.");
  await page.getByText("All changes saved").waitFor();
  await page.goto("/circulars/CCRR-950/corrigenda");
  await page.getByLabel("Deadline for comments").fill(addDays(start, -21));
  await page.getByLabel("Explanation", { exact: true }).fill("A sentence was left out.");
  await press(page, /^Issue$/);
  await page.getByText("21 days before the meeting").first().waitFor();
  await page.getByLabel("Reason for going ahead").fill("One more week to read it.");
  await press(page, /^Issue$/);
  await page.getByRole("heading", { name: "Corrigendum 1" }).waitFor();

  await visitor.goto("/circulars/CCRR-950");
  await visitor.getByRole("heading", { name: "Time for examination" }).waitFor();
  await visitor.getByText("The conference ended late.").waitFor();
  const corrigenda = visitor.getByRole("region", { name: "Corrigenda and addenda" });
  expect(await corrigenda.innerText()).toMatch(/A sentence was left out[^]*deadline is extended/);
  expect((await corrigenda.locator("ins").allInnerTexts()).join("").trim()).toBe("It is final.");
  await follow(visitor, "Earlier text and its comments");
  await visitor.getByText("Forty-five days suit us.").waitFor();
  expect(await visitor.locator("main").innerText()).not.toContain("It is final.");
});

test("a deadline in the hour that the clocks skip is saved again from three time zones, and stays", async () => {
  const first = await staffPage();
  await create(first, 951, (await ready("8.2")).id, "2099-04-27");
  await follow(first, "Number and timetable");
  await first.getByText(/your time/i).waitFor();
  await first.getByLabel("Deadline for comments").fill("2099-03-29");
  await first.getByLabel("Time (UTC)").fill("02:30");
  await press(first, /^Save$/);
  await first.getByText("Saved.").waitFor();
  for (const [index, zone] of [
    "Europe/Zurich",
    "Pacific/Auckland",
    "America/Los_Angeles",
  ].entries()) {
    const page = await staffPage(zone);
    await page.goto("/circulars/CCRR-951/prepare/timetable");
    await page.getByText(/your time/i).waitFor();
    const date = `2099-01-0${index + 1}`;
    await page.getByLabel("Date of the circular").fill(date);
    await press(page, /^Save$/);
    await page.getByText("Saved.").waitFor();
    expect(await database.circular.findUnique({ where: { id: "CCRR-951" } })).toMatchObject({
      date,
      deadline: new Date("2099-03-29T02:30:00Z"),
    });
  }
});

test("a stored deadline stays with its meeting, and another meeting brings its own", async () => {
  const page = await staffPage();
  await create(page, 952, (await ready("8.4")).id, "2098-06-02");
  await follow(page, "Number and timetable");
  const deadline = page.getByLabel("Deadline for comments");
  await page.getByText(/your time/i).waitFor();
  await deadline.fill("2098-05-01");
  await press(page, "Save");
  await page.getByText("Saved.").waitFor();
  await page.reload();
  await page.getByText(/your time/i).waitFor();
  const meeting = page.getByLabel("Meeting of the Board");
  await meeting.selectOption("");
  await page.getByLabel("First day").fill("2098-09-29");
  expect(await deadline.inputValue()).toBe("2098-09-01");
  await meeting.selectOption("952");
  expect(await deadline.inputValue()).toBe("2098-05-01");
});

test("a letter changed from the toolbar alone is not left for another language unasked", async () => {
  const page = await staffPage();
  await create(page, 953, (await ready("8.5")).id, "2097-06-03");
  await follow(page, "Letter");
  await page.locator("[contenteditable] p", { hasText: "Dear Sir" }).click({ clickCount: 3 });
  await page.getByRole("button", { name: /^Bold/ }).click();
  const asked: string[] = [];
  page.removeAllListeners("dialog");
  page.on("dialog", (dialog) => void (asked.push(dialog.message()), dialog.dismiss()));
  await press(page, "Add the letter");
  expect(asked).toEqual([expect.stringContaining("has not been saved")]);
  expect(await page.locator("[contenteditable] strong", { hasText: "Dear Sir" }).count()).toBe(1);
});

test("without scripts, what cannot be undone cannot be done unasked", async () => {
  const page = await signInAs(await browser.newPage({ javaScriptEnabled: false }), "bureau");
  await page.goto("/circulars/CCRR-902/board/11.32/decision");
  expect(await page.getByRole("button", { name: "Preview the decision" }).isDisabled()).toBe(true);
});

test("a filter narrows the comments, and never the combined text", async () => {
  const page = await staffPage();
  const seen = async (query: string) => {
    await page.goto(`/circulars/CCRR-902/board/11.32${query}`);
    return [await page.locator("[data-conflict]").count(), await page.locator("article").count()];
  };
  const [conflicts, cards] = await seen("");
  const filtered = await seen("?administration=XAD&projector=1");
  expect([conflicts > 0, filtered[0], filtered[1] < cards]).toEqual([true, conflicts, true]);
  await page.getByRole("button", { name: "Filter" }).waitFor();
});
