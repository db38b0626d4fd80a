import type { Page } from "playwright-core";
import { useBrowser } from "../support/browser";
import { eventually } from "../support/eventually";
import { signInAs } from "../support/people";
import { useServer } from "../support/server";

const server = useServer({ demo: true });
const browser = useBrowser(server);
const path = "/circulars/CCRR-902/board/11.32";

const provision = (page: Page, address: string) => page.locator(`[id="11.32-p-${address}"]`);
const button = (within, name: string) => within.getByRole("button", { name, exact: true });

test("a member steps from conflict to conflict, and the projector shows no note", async () => {
  const page = await signInAs(await browser.newPage(), "board");
  await page.goto(path, { waitUntil: "networkidle" });
  const current = () => page.evaluate(() => document.activeElement?.closest(".provision")?.id);
  await page.keyboard.press("c");
  expect(await current()).toBe("11.32-p-6.4");
  await page.keyboard.press("c");
  expect(await current()).toBe("11.32-p-6.5");
  expect(await provision(page, "6.5").locator("[data-conflict]").innerText()).toMatch(
    /\[.*\(XAC\)\].*\[.*\(XAE\)\]|\[.*\(XAE\)\].*\[.*\(XAC\)\]/,
  );

  await page.getByText("positions and your notes").click();
  await page.getByLabel("Private notes").pressSequentially("cannot agree");
  await button(page, "Save").click();
  await page.getByText("Saved.").waitFor();
  await page.reload();
  expect(await page.getByLabel("Private notes").inputValue()).toBe("cannot agree");
  await page.getByRole("link", { name: "Projector view" }).click();
  await page.getByRole("link", { name: "Leave projector view" }).waitFor();
  expect(await page.content()).not.toContain("cannot agree");
});

test("BR staff accept, undo, translate and edit, then issue the document to the public", async () => {
  const page = await signInAs(await browser.newPage(), "bureau");
  page.on("dialog", (dialog) => dialog.accept());
  await page.goto(path, { waitUntil: "networkidle" });
  const card = (name: string) => provision(page, "6.5").locator("article", { hasText: name });
  const accept = async (name: string) => {
    await button(card(name), "Respond").click();
    await card(name).getByLabel("Accepted", { exact: true }).check();
    await card(name).getByLabel("Reasons").fill("Clearer.");
    await button(card(name), "Save the response").click();
  };
  await accept("Costalumbre");
  await card("Costalumbre").getByText("The Bureau: Accepted").waitFor();
  await accept("Estrazar");
  await card("Estrazar").getByRole("alert").getByText("conflicts with a change that").waitFor();
  expect(await card("Estrazar").getByLabel("Reasons").inputValue()).toBe("Clearer.");
  await button(card("Costalumbre"), "Undo").click();
  await button(card("Costalumbre"), "Respond").waitFor();
  await button(card("Estrazar"), "Save the response").click();
  await button(card("Estrazar"), "Translate").click();
  await card("Estrazar").getByLabel("Translation", { exact: true }).fill("A translation.");
  await button(card("Estrazar"), "Save the translation").click();
  await card("Estrazar").getByText("Translation by the Bureau").waitFor();

  await page.goto(`${path}/edit`);
  await page.locator(".ProseMirror p", { hasText: /^6\.1/ }).click();
  await page.keyboard.type(" EDITED ");
  await button(page, "Save the final draft").click();
  await page.getByText("From: the Bureau’s editing").waitFor();
  await page.getByText("From: Estrazar").waitFor();

  await page.goto("/meetings/102", { waitUntil: "networkidle" });
  await page.getByLabel("Issue it with these comments unanswered").check();
  await button(page, "Issue").click();
  await page.waitForURL("**/documents/0");
  const reader = await browser.newPage({ javaScriptEnabled: false });
  await reader.goto(page.url());
  await eventually(async () =>
    expect(await reader.locator("main").innerText()).toMatch(
      /The Bureau: Accepted[^]*Late comments[^]*EDITED/,
    ),
  );
});
