import { useBrowser } from "../support/browser";
import { useServer } from "../support/server";

const server = useServer({ demo: true });
const browser = useBrowser(server);
const withoutScripts = () => browser.newPage({ javaScriptEnabled: false });

test("without scripts, a reader searches, unfolds NOC and follows a provision's story", async () => {
  const page = await withoutScripts();
  await page.goto("/search");
  await page.getByRole("searchbox").fill("11.31");
  await page.keyboard.press("Enter");
  await page.waitForURL("**/rules/11.31");
  await page
    .getByRole("link", { name: /^\(MOD RRB\d\d\/901\)$/ })
    .first()
    .click();
  await page.getByText("The Board’s decision").waitFor();
  await page.getByRole("link", { name: "Circular Letter CCRR/901" }).click();
  const folded = page.locator(".fold:not([open])").first();
  const hidden = await folded.locator(".provision").first().elementHandle();
  expect(await hidden!.isVisible()).toBe(false);
  await folded.locator("summary").first().click();
  expect(await hidden!.isVisible()).toBe(true);
});

test("a reader who asks for a missing language is told so, and gets another", async () => {
  const page = await withoutScripts();
  await page.goto("/rules/9.27?lang=ru");
  await page.getByText("not available in Russian").waitFor();
  expect(await page.locator(".rule-text").getAttribute("lang")).toBe("en");
});

test("each method is reached from its Rule, takes decimal commas, and puts an error on its field", async () => {
  const page = await withoutScripts();
  await page.goto("/rules/B3");
  await page.getByRole("link", { name: "Try this method" }).click();
  await page.getByRole("link", { name: "Fill in an example" }).click();
  await page.getByRole("img", { name: /margin/ }).waitFor();
  const bandwidth = page.getByLabel("Bandwidth (MHz)").first();
  for (const [typed, invalid] of [
    ["0", "true"],
    ["35,5", "false"],
  ]) {
    await bandwidth.fill(typed);
    await Promise.all([
      page.waitForURL((url) => url.searchParams.get("wantedBandwidth") === typed),
      bandwidth.press("Enter"),
    ]);
    expect(await bandwidth.getAttribute("aria-invalid")).toBe(invalid);
  }
  await page.goto("/circulars/CCRR-903");
  await page.getByRole("link", { name: "Try this method" }).first().click();
  await page.getByRole("link", { name: "Fill in an example" }).click();
  await page.getByText("Coordinate with: A, B.").waitFor();
});

test("an address is understood as people type it, and a wrong value in it is named", async () => {
  const page = await withoutScripts();
  await page.goto("/rules/b3?lang=fr");
  expect(page.url()).toMatch(/\/rules\/B3\?lang=fr$/);
  await page.goto("/circulars/CCRR/903");
  expect(page.url()).toMatch(/\/circulars\/CCRR-903$/);
  await page.goto("/rules/B3?on=2005-02-30&lang=fr");
  await page.getByText("The address holds “2005-02-30”").waitFor();
  await page.getByRole("link", { name: "Show the page without it" }).click();
  await page.waitForURL("**/rules/B3?lang=fr");
});

test("the circular that announces a Rule tags what the Board changed, as the Rule does", async () => {
  const page = await withoutScripts();
  const tagsAt = async (path: string) => {
    await page.goto(path);
    return page.locator(".provision:has(.tagged)").allInnerTexts();
  };
  const announced = await tagsAt("/meetings/101/announcements/901");
  expect(announced[0]).toMatch(/\(MOD RRB\d\d\/901\)/);
  expect(announced).toEqual(await tagsAt("/rules/11.31"));
});
