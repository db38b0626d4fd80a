import type { Page } from "playwright-core";
import { useBrowser } from "../support/browser";
import { signInAs } from "../support/people";
import { useServer } from "../support/server";

const server = useServer({ demo: true });
const browser = useBrowser(server);
const path = "/circulars/CCRR-902/board/11.32";

const press = (page: Page, name: string) => page.getByRole("button", { name, exact: true }).click();

async function twoTabs(role: "board" | "bureau", address: string): Promise<Page[]> {
  const first = await signInAs(await browser.newPage(), role);
  const tabs = [first, await first.context().newPage()];
  for (const tab of tabs) await tab.goto(address, { waitUntil: "networkidle" });
  return tabs;
}

test("a reader of French sees the conflicts in the English text, and what nobody proposed whole", async () => {
  const page = await signInAs(await browser.newPage(), "board");
  await page.goto(`${path}?lang=en`);
  await page.getByText("Nobody proposed this sentence whole").waitFor();
  await page.goto(`${path}?lang=fr`);
  const boxes = page.locator("[data-conflict]", { hasText: "made on the text in English" });
  expect(await boxes.count()).toBe(2);
});

test("a member's second tab shows the notes of the first, and keeps both", async () => {
  const [first, second] = await twoTabs("board", path);
  for (const [tab, note] of [
    [first, "Ask the Director."],
    [second, "Check the dates."],
  ] as const) {
    await tab.getByText("positions and your notes").click();
    await tab.getByLabel("Private notes").fill(note);
    await press(tab, "Save");
    await tab.getByText(tab === first ? "Saved." : "Ask the Director.").waitFor();
  }
  await press(second, "Keep both");
  await second.getByText("Saved.").waitFor();
  const both = "Ask the Director.\nCheck the dates.";
  expect(await second.getByLabel("Private notes", { exact: true }).inputValue()).toBe(both);

  await first.getByLabel("Remark to the other members").fill("Too soon.");
  await press(first, "Save");
  await first.locator("li", { hasText: "Too soon." }).waitFor();
  expect(await first.getByLabel("Private notes").inputValue()).toBe(both);
});

test("two editors of a final draft choose between their words, and one paragraph results", async () => {
  const [first, second] = await twoTabs("bureau", `${path}/edit`);
  for (const [tab, words] of [
    [first, " It is free."],
    [second, " Fees apply."],
  ] as const) {
    await tab.locator(".ProseMirror p", { hasText: /^6\.1/ }).click();
    await tab.evaluate(() => getSelection()?.modify("move", "forward", "paragraphboundary"));
    await tab.keyboard.type(words);
    await press(tab, "Save the final draft");
    if (tab === first) await tab.waitForURL("**/final?*");
  }
  await second.getByLabel("Keep both").check();
  await press(second, "Keep what I chose");
  await second.waitForURL("**/final?*");
  expect(await second.locator("main").innerText()).toContain("Fees apply. It is free.");
});
