import type { Page } from "playwright-core";
import { useBrowser } from "../support/browser";
import { signInAs } from "../support/people";
import { useServer } from "../support/server";

const server = useServer({ demo: true });
const browser = useBrowser(server);

const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });

async function preview(page: Page, reason: string) {
  await page.getByLabel("Reason for the erratum").fill(reason);
  await button(page, "See what will change").click();
}

async function record(page: Page, number: number) {
  await button(page, "Record the erratum").click();
  await page.waitForURL(`**/errata/${number}`);
}

test("BR staff mend a slip, then take an approval back, and a stale tab undoes neither", async () => {
  const page = await signInAs(await browser.newPage(), "bureau");
  const reader = await browser.newPage({ javaScriptEnabled: false });
  await page.goto("/rules/11.31");
  await page.getByRole("link", { name: "Correct a slip" }).click();
  await page.locator(".ProseMirror p").first().click();
  await page.keyboard.press("End");
  await page.keyboard.type(" Mended.");
  await preview(page, "A word was lost.");
  await page.getByRole("alert").getByText("The version before has the same words").waitFor();
  await page.getByLabel("Yes, correct them too").check();
  await button(page, "See what will change").click();
  await record(page, 2);
  await reader.goto("/rules/11.31?on=2002-01-01");
  expect(await reader.locator("article").innerText()).toMatch(/Erratum 2 [^]*Mended\./);

  const stale = await page.context().newPage();
  await stale.goto("/circulars/CCRR-901/board/11.31/erratum", { waitUntil: "networkidle" });
  await page.goto("/circulars/CCRR-901/board/11.31/decision");
  await page.getByRole("link", { name: "Correct the decision" }).click();
  await page.waitForLoadState("networkidle");
  await page.getByLabel("Deferred").check();
  await preview(page, "The wrong outcome was chosen.");
  await page.getByRole("button", { name: /^Go back/ }).click();
  await page.getByLabel("Rejected").check();
  await button(page, "See what will change").click();
  await page.getByText("is withdrawn").first().waitFor();
  await record(page, 3);

  await stale.getByLabel("Follow-up").fill("None.");
  await preview(stale, "From an old tab.");
  await stale.getByRole("alert").getByText("Another erratum has corrected this").waitFor();

  await reader.goto("/rules/11.31?version=2");
  expect(reader.url()).toMatch(/\/errata\/3$/);
  await reader.goto("/meetings/101/announcements/901");
  await reader.getByRole("link", { name: /^Erratum 3 / }).waitFor();
});

test("a meeting's corrected dates show on its circular, with the erratum", async () => {
  const page = await signInAs(await browser.newPage(), "bureau");
  await page.goto("/meetings/103/erratum", { waitUntil: "networkidle" });
  await page.getByLabel("Last day").fill("2090-03-05");
  await preview(page, "It lasts longer.");
  await button(page, "Record the erratum").click();
  await page.waitForURL("**/errata/*");
  await page.goto("/circulars/CCRR-903");
  expect(await page.locator("main").innerText()).toMatch(/5 March 2090[^]*It lasts longer\./);
});
