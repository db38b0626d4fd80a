import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { useBrowser } from "../support/browser";
import { temporaryFolder } from "../support/folder";
import { signInAs } from "../support/people";
import { useServer } from "../support/server";

const server = useServer({ demo: true });
const browser = useBrowser(server);

test("each answer has the protective headers, and each page a nonce of its own", async () => {
  const policies = new Set();
  for (const path of ["/", "/", "/no-such-page", "/api/v1/rules"]) {
    const { headers } = await fetch(server.url + path);
    expect(Object.fromEntries(headers)).toMatchObject({
      "content-security-policy": expect.stringMatching(
        /default-src 'none'.*frame-ancestors 'none'/,
      ),
      "x-content-type-options": "nosniff",
      "referrer-policy": "same-origin",
    });
    policies.add(headers.get("content-security-policy"));
  }
  expect(policies.size).toBe(4);
});

test("pages, the editor and its worker keep to the policy and to this site, and a script in markup does not run", async () => {
  const page = await signInAs(await browser.newPage(), "bureau");
  const faults: string[] = [];
  page.on(
    "console",
    (message) =>
      /Content Security Policy/.test(message.text()) &&
      faults.push(`${page.url()} ${message.text()}`),
  );
  page.on(
    "request",
    (request) => request.url().startsWith(server.url) || faults.push(request.url()),
  );
  for (const path of [
    "/",
    "/rules",
    "/circulars/CCRR-902",
    "/methods/b3",
    "/account",
    "/no-such-page",
  ]) {
    await page.goto(path, { waitUntil: "networkidle" });
  }
  const [{ rule }] = (await (await fetch(`${server.url}/api/v1/rules`)).json()).items;
  await page.goto(`/rules/${rule}`, { waitUntil: "networkidle" });
  const worker = page.waitForEvent("worker");
  await page.getByRole("button", { name: "Draft a revision" }).click();
  await page.locator("[contenteditable=true]").first().pressSequentially("Typed ");
  await worker;
  await page.locator("ins", { hasText: "Typed" }).first().waitFor();
  expect(faults).toEqual([]);

  await page.evaluate(() =>
    document.body.insertAdjacentHTML(
      "beforeend",
      `<button id="planted" onclick="document.title = 'ran'">x</button>`,
    ),
  );
  await page.locator("#planted").click();
  expect(await page.title()).not.toBe("ran");
});

test.each<Record<string, string>>([
  { Origin: "http://127.0.0.1:1" },
  { Origin: "null" },
  { "Sec-Fetch-Site": "same-site" },
])("a change with %j is refused", async (headers) => {
  for (const path of ["/account", "/api/auth/callback/demo"]) {
    const response = await fetch(server.url + path, { method: "POST", headers });
    expect([response.status, await response.text()]).toEqual([
      403,
      expect.stringContaining("another site"),
    ]);
  }
});

test("there is no image optimiser, and no way to renew a session", async () => {
  for (const path of ["/_next/image?url=/icon.svg&w=64&q=75", "/api/auth/session"]) {
    expect((await fetch(server.url + path)).status).toBe(404);
  }
});

test("an upload of 25 MB reaches its reader, and a larger one is refused with the limit", async () => {
  const page = await signInAs(await browser.newPage(), "admin");
  await page.goto("/accounts/administrations", { waitUntil: "networkidle" });
  for (const [megabytes, words] of [
    [25, "heading row"],
    [26, "25 MB"],
  ] as const) {
    const file = join(temporaryFolder(), `${megabytes}.csv`);
    await writeFile(file, Buffer.alloc(megabytes * 2 ** 20, "x"));
    await page.getByLabel("CSV file").setInputFiles(file);
    await page.getByRole("button", { name: "Import" }).click();
    await page.getByText(words).first().waitFor();
  }
  const response = await page.request.post("/accounts/administrations", {
    data: Buffer.alloc(40 * 2 ** 20),
  });
  expect([response.status(), await response.text()]).toEqual([
    413,
    expect.stringMatching(/25\sMB/),
  ]);
});

test.each([
  ["/api/v1/rules/%E0%A4", 400, "application/problem+json"],
  ["/rules/%zz", 400, "text/html; charset=utf-8"],
  ["/rules?q=100%25%zz", 200, "text/html; charset=utf-8"],
])("%s is answered with %d and the type %s", async (path, status, type) => {
  const response = await fetch(server.url + path);
  expect([response.status, response.headers.get("content-type")]).toEqual([status, type]);
});

test.each([
  ["gzip, br", "gzip"],
  ["gzip;q=0, identity", null],
])("a page asked for in %s is sent in %s", async (accepted, encoding) => {
  const response = await fetch(server.url, { headers: { "Accept-Encoding": accepted } });
  expect(response.headers.get("content-encoding")).toBe(encoding);
  expect(response.headers.get("vary")).toContain("Accept-Encoding");
  expect(await response.text()).toContain("</html>");
});
