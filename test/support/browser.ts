import { chromium, type Browser, type BrowserContextOptions, type Page } from "playwright-core";

export interface TestBrowser {
  /** A page with cookies of its own, so one for each person. It is closed when the test ends. */
  newPage(options?: BrowserContextOptions): Promise<Page>;
}

/** Debian's Chromium, or the one that ROP_CHROMIUM names. */
export function launchBrowser(): Promise<Browser> {
  return chromium.launch({ executablePath: process.env.ROP_CHROMIUM || "/usr/bin/chromium" });
}

/** `page.goto("/rules")` goes to the server given. An uncaught error in a page fails the test. */
export function useBrowser(server: { readonly url: string }): TestBrowser {
  let browser: Browser;
  const errors: string[] = [];
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    expect(errors.splice(0)).toEqual([]);
  });
  afterAll(() => browser?.close());
  return {
    async newPage(options) {
      const context = await browser.newContext({
        baseURL: server.url,
        locale: "en-GB",
        timezoneId: "Europe/Zurich",
        ...options,
      });
      context.on("weberror", (event) => errors.push(`${event.page()?.url()}: ${event.error()}`));
      return context.newPage();
    },
  };
}
