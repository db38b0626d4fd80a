import type { Page } from "playwright-core";
import { useBrowser } from "../support/browser";
import type { PageProps } from "./editor-page";
import { serveEditor } from "./editor-server";

function drive(page: Page) {
  const text = page.getByRole("textbox", { name: "Text", exact: true });
  return {
    page,
    text,
    posted: () => page.locator('[name="text"]').inputValue(),
    changes: () => page.evaluate(() => window.changes),
    show: (props: PageProps) => page.evaluate((given) => window.show(given), props),
    async press(...keys: string[]) {
      // The browser tells the editor of a moved cursor only after the key.
      for (const key of keys) await page.keyboard.press(key, { delay: 30 });
    },
    type: (words: string) => page.keyboard.type(words),
    /** Puts the cursor at the end of the paragraph that has these words. */
    async goTo(words: string) {
      await text.getByText(words).first().click({ delay: 30 });
      await page.keyboard.press("End", { delay: 30 });
    },
    async choose(menu: string, item: string) {
      await page.getByRole("button", { name: menu, exact: true }).click();
      await page.getByRole("menu").getByText(item).first().click();
    },
    paste: (html: string) =>
      text.evaluate((element, copied) => {
        const clipboardData = new DataTransfer();
        clipboardData.setData("text/html", copied);
        const init = { clipboardData, bubbles: true, cancelable: true };
        element.dispatchEvent(new ClipboardEvent("paste", init));
      }, html),
  };
}

/** Opens the editor on a page of its own. A breach of the content security policy fails the test. */
export function useEditor() {
  const address = { url: "" };
  let served: Awaited<ReturnType<typeof serveEditor>>;
  beforeAll(async () => {
    served = await serveEditor();
    address.url = served.url;
  });
  const browser = useBrowser(address);
  const complaints: string[] = [];
  afterEach(() => expect(complaints.splice(0)).toEqual([]));
  afterAll(() => void served.server.close());
  return async (value: string, props: PageProps = {}, prepare?: (page: Page) => Promise<void>) => {
    const page = await browser.newPage();
    page.setDefaultTimeout(15_000);
    page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
    await prepare?.(page);
    await page.goto("/");
    await page.waitForFunction(() => "show" in window);
    const editor = drive(page);
    await editor.show({ value, ...props });
    if (!prepare) await page.getByRole("toolbar").waitFor();
    return editor;
  };
}
