import { useBrowser } from "../support/browser";
import { useServer } from "../support/server";
import { circularBody, paragraph, rulebookFile, wordFile } from "../support/word-source";

const server = useServer({ demo: true });
const browser = useBrowser(server);

async function uploading(path: string, bytes: Uint8Array) {
  const page = await browser.newPage();
  await page.goto("/");
  await page.getByRole("button", { name: "BR staff" }).click();
  await page.getByRole("button", { name: "Sign out" }).waitFor();
  await page.goto(path, { waitUntil: "networkidle" });
  const file = { name: "a.docx", mimeType: "application/octet-stream", buffer: Buffer.from(bytes) };
  await page.locator("[type=file]").setInputFiles(file);
  return page;
}

test("staff correct the split of a Word rulebook, and load it", async () => {
  const page = await uploading("/rules/import", rulebookFile);
  await page.getByRole("heading", { name: "3 Rules found" }).waitFor();
  const id = page.getByRole("group", { name: "Piece 4" }).getByLabel("Rule id");
  await id.fill("9.2");
  await page.getByLabel("In force from").fill("2020-01-01");
  await page.getByLabel("I have checked").check();
  await page.getByRole("button", { name: "Load the Rules" }).click();
  await page.getByText("Two pieces have the id 9.2").first().waitFor();
  await id.fill("9.28");
  await page.getByRole("button", { name: "Load the Rules" }).click();
  await page.waitForURL("**/rules");
  await page.getByText("New Rules: 3.").waitFor();
  const rule = await (await page.request.get("/api/v1/rules/9.28?lang=en")).json();
  expect(rule.markdown).toContain("Even old ones.");
});

test("a Word circular is previewed, with the words near each warning", async () => {
  const text = paragraph("The drawing follows.") + paragraph("<w:r><w:drawing/></w:r>");
  const page = await uploading("/circulars/import", wordFile(circularBody(text)));
  const warning = page.getByRole("row", { name: /A drawing could not be converted/ });
  expect(await warning.textContent()).toContain("The drawing follows.");
});
