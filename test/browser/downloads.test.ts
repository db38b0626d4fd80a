import { readFileSync } from "node:fs";
import { readWord } from "@/lib/formats/docx/read/read";
import { useBrowser } from "../support/browser";
import { useServer } from "../support/server";

const server = useServer({ demo: true });
const browser = useBrowser(server);

test("a reader with no scripts downloads a Rule as Word, in the language shown", async () => {
  const page = await browser.newPage({ javaScriptEnabled: false });
  await page.goto("/rules/9.27?lang=fr");
  await page.getByText("Download", { exact: true }).click();
  const started = page.waitForEvent("download");
  await page.getByRole("link", { name: "Word", exact: true }).click();
  const download = await started;
  expect(download.suggestedFilename()).toBe("rule-9.27-fr.docx");
  expect(readWord(readFileSync(await download.path())).margins[0]).toContain("Règle 9.27");
});

test("the consolidated draft goes to a Board member's session, and to nobody else", async () => {
  const page = await browser.newPage();
  const get = () => page.request.get("/downloads/consolidated/CCRR-902", { maxRedirects: 0 });
  expect((await get()).headers().location).toMatch(/^\/sign-in\?next=/);
  await page.goto("/");
  await page.getByRole("button", { name: "Board member" }).click();
  await page.getByRole("button", { name: "Sign out" }).waitFor();
  expect((await get()).headers()["content-disposition"]).toContain("consolidated-CCRR-902-en.docx");
  expect((await page.request.get("/api/v1/circulars/CCRR-902/consolidated/export")).status()).toBe(
    401,
  );
});

test.each([
  ["/api/v1/rules/B3/export?format=pdf", 200, "application/pdf"],
  ["/api/v1/rules/B3/export?format=akn", 200, "application/akn+xml"],
  ["/api/v1/rulebook/export?format=md", 200, "application/zip"],
  ["/api/v1/circulars/CCRR-902/export?format=xlsx", 200, "spreadsheetml"],
  ["/api/v1/circulars/CCRR-903/rules/B3/editable", 200, "wordprocessingml"],
  ["/api/v1/meetings/101/summary/export?format=akn", 422, "application/problem+json"],
  ["/downloads/rule/9.99", 404, "text/plain"],
  ["/downloads/constructor/9.27", 404, "text/plain"],
  ["/downloads/rule/9.27?on=tomorrow", 422, "text/plain"],
])("%s answers %i as %s", async (path, status, type) => {
  const response = await fetch(server.url + path);
  expect([response.status, response.headers.get("content-type")]).toEqual([
    status,
    expect.stringContaining(type),
  ]);
});

test("a browser is given a page that says why a download is refused", async () => {
  const response = await fetch(`${server.url}/downloads/rule/9.99`, {
    headers: { Accept: "text/html" },
  });
  expect(response.status).toBe(404);
  expect(await response.text()).toMatch(/<h1[^>]*>This cannot be downloaded[^]*9\.99/);
});
