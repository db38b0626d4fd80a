import { readdirSync } from "node:fs";
import { gzipSync } from "node:zlib";
import AxeBuilder from "@axe-core/playwright";
import type { Page } from "playwright-core";
import type { Role } from "@/lib/procedure/roles";
import { connect } from "@/lib/store/database";
import { useBrowser } from "../support/browser";
import { signInAs } from "../support/people";
import { useServer } from "../support/server";
import { prepareScreens, screens } from "./screens";

const server = useServer({ demo: true });
const browser = useBrowser(server);
const all = Object.entries(screens).flatMap(([role, paths]) => paths.map((path) => [role, path]));
const standards = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];
let names: Record<string, string>;

beforeAll(async () => {
  const database = connect(server.databaseUrl);
  names = await prepareScreens(database).finally(() => database.$disconnect());
});

test("every page is among the screens", () => {
  const pages = readdirSync("app", { recursive: true, encoding: "utf8" }).filter(
    (file) => file.endsWith("page.tsx") && !file.startsWith("server"),
  );
  const isShown = (file: string) => {
    const pattern = `/${file.replace(/\/?page\.tsx$/, "")}`.replace(/\[\w+\]/g, "[^/]+");
    return all.some(([, path]) => new RegExp(`^${pattern}(\\?|$)`).test(path));
  };
  expect(pages.filter((file) => !isShown(file))).toEqual([]);
});

async function violations(page: Page) {
  const found = await new AxeBuilder({ page }).withTags(standards).setLegacyMode().analyze();
  return found.violations.flatMap(({ id, nodes }) =>
    nodes.slice(0, 3).map(({ html }) => `${id}: ${html.slice(0, 160)}`),
  );
}

/** English is judged on a desk's screen and Arabic on a phone's. Neither may scroll sideways at 375 px. */
describe.each([
  ["en", "ltr", 1280],
  ["ar", "rtl", 375],
])("in %s", (locale, direction, width) => {
  test.each(all)("%s can use %s", async (role, path) => {
    const page = await browser.newPage({ locale, viewport: { width, height: 900 } });
    if (role !== "public") await signInAs(page, role as Role);
    await page.context().addCookies([{ name: "rop-locale", value: locale, url: server.url }]);
    const scripts: Promise<Buffer>[] = [];
    page.on(
      "response",
      (response) =>
        void (response.request().resourceType() === "script" && scripts.push(response.body())),
    );
    const answer = await page.goto(
      path.replace(/\{(\w+)\}/g, (_all, name) => names[name]),
      { waitUntil: "networkidle" },
    );
    if (process.env.ROP_SCREENSHOTS) {
      await page.screenshot({
        path: `${process.env.ROP_SCREENSHOTS}/${locale}-${role}-${path.slice(1, 60).replace(/\W+/g, "-")}.png`,
        fullPage: true,
      });
    }
    const faults = await violations(page);
    await page.setViewportSize({ width: 375, height: 800 });
    const seen = await page.evaluate(() => ({
      direction: document.dir,
      overflow: document.documentElement.scrollWidth - document.documentElement.clientWidth,
      ids: document.body.innerText.match(/[\da-f]{8}-[\da-f]{4}-[\da-f-]{22}/g),
    }));
    expect({ status: answer?.status(), faults, ...seen }).toEqual({
      status: 200,
      faults: [],
      direction,
      overflow: 0,
      ids: null,
    });
    const kilobytes =
      (await Promise.all(scripts)).reduce((sum, script) => sum + gzipSync(script).length, 0) / 1000;
    if (role === "public") expect(kilobytes).toBeLessThan(200);
  });
});

test("a screen reader hears where a change begins and ends, in the reader's language", async () => {
  const page = await browser.newPage({ locale: "fr" });
  await page.goto("/circulars/CCRR-903");
  const heard = await page.locator('[id="9.27-p-1.1"] .entry').ariaSnapshot();
  expect(heard).toMatch(
    /début de suppression cinq fin de suppression[^]*début d’insertion sept fin d’insertion/,
  );
});

test("on paper a circular keeps its markers and loses the frame", async () => {
  const page = await signInAs(await browser.newPage(), "focal-point");
  await page.goto("/circulars/CCRR-903", { waitUntil: "networkidle" });
  await page.emulateMedia({ media: "print" });
  expect(await page.locator("button:visible, .masthead:visible, input:visible").count()).toBe(0);
  expect(await page.locator(".entry > .marker:visible").count()).toBeGreaterThan(10);
});
