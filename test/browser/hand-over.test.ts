import { operator } from "@/lib/procedure/roles";
import { listSaves } from "@/lib/services/drafts/history";
import { connect, type Database } from "@/lib/store/database";
import { useBrowser } from "../support/browser";
import { decided, text } from "../support/drafted";
import { eventually } from "../support/eventually";
import { signInAs } from "../support/people";
import { useServer } from "../support/server";

const server = useServer({ demo: true });
const browser = useBrowser(server);
let database: Database;

/** Long enough that every request about it is answered by a worker. */
const paragraphs = Array.from(
  { length: 20 },
  (_, index) => `${index + 1} ${"The Bureau examines each notice. ".repeat(100)}End ${index + 1}.`,
);

beforeAll(async () => {
  database = connect(server.databaseUrl);
  await decided(database, { en: text(...paragraphs) }, "8.1");
});
afterAll(() => database?.$disconnect());

test("a long Rule comes whole, with the headers and the refusals of any other page", async () => {
  const [long, short] = await Promise.all(
    ["/rules/8.1", "/rules/8.2"].map((path) => fetch(server.url + path)),
  );
  expect([long.status, short.status]).toEqual([200, 404]);
  const nonce = /'nonce-(.+?)'/.exec(long.headers.get("content-security-policy")!)![1];
  expect(long.headers.get("x-frame-options")).toBe("DENY");
  const html = await long.text();
  expect(html).toContain("End 20.");
  expect(html).toContain(`nonce="${nonce}"`);
  const refused = await fetch(`${server.url}/api/v1/rules/8.1?lang=xx`);
  expect([refused.status, (await refused.json()).field]).toEqual([422, "lang"]);
});

test("a draft of it is started and typed in, and only by the Bureau", async () => {
  const page = await signInAs(await browser.newPage(), "bureau");
  page.on("dialog", (dialog) => void dialog.accept());
  await page.goto("/rules/8.1");
  await page.locator("main form button", { hasText: /revis/i }).click();
  await page.locator('[contenteditable][aria-label="Text"] p').first().click();
  await page.keyboard.type("newly ");
  await page.getByText("All changes saved").waitFor();
  const id = page.url().split("/").pop()!;
  await eventually(async () =>
    expect((await listSaves({ database, actor: operator }, id)).length).toBeGreaterThan(1),
  );
  await page.goto(`/drafts/${id}/history?against=1`);
  expect(await page.locator(".redline ins").first().textContent()).toContain("newly");

  expect((await fetch(`${server.url}/drafts/${id}`)).status).toBe(401);
  const member = await signInAs(await browser.newPage(), "board");
  expect((await member.request.get(`/drafts/${id}`)).status()).toBe(403);
  const forged = await page.request.post(`/drafts/${id}/exchange`, {
    data: {},
    headers: { Origin: "https://elsewhere.invalid" },
  });
  expect(forged.status()).toBe(403);
});
