import type { Locator, Page } from "playwright-core";
import { connect } from "@/lib/store/database";
import { useBrowser } from "../support/browser";
import { useServer } from "../support/server";
import { closeComments } from "../support/time";

const server = useServer({ demo: true });
const browser = useBrowser(server);

const button = (page: Page, name: string | RegExp) =>
  page.getByRole("button", { name, exact: true });
const link = (page: Page, name: string | RegExp) =>
  page.getByRole("link", { name, exact: true }).first();

/** The whole path is walked by keyboard: each control must be reached with Tab. */
async function tabTo(control: Locator) {
  await control.waitFor();
  await control.page().waitForLoadState("networkidle");
  for (
    let presses = 0;
    !(await control.evaluate((element) => element === document.activeElement));
    presses += 1
  ) {
    if (presses > 300) throw new Error(`Tab never reaches ${control}`);
    await control.page().keyboard.press("Tab");
  }
}

async function press(control: Locator, key = "Enter") {
  await tabTo(control);
  await control.page().keyboard.press(key);
}

async function type(control: Locator, text: string) {
  await tabTo(control);
  await control.page().keyboard.type(text);
}

async function signedIn(role: string, path: string) {
  const page = await browser.newPage();
  page.on("dialog", (dialog) => void dialog.accept());
  await page.goto(path);
  await press(button(page, role));
  await button(page, "Sign out").waitFor();
  return page;
}

test("a Rule goes from a draft, through a circular, a comment and the Board, to its next version", async () => {
  const staff = await signedIn("BR staff", "/rules/11.31");
  await press(button(staff, "Draft a revision"));
  await type(staff.locator('[contenteditable][aria-label="Text"]'), "");
  await staff.keyboard.press("End");
  await staff.keyboard.type(" henceforth ");
  await staff.getByText("All changes saved").waitFor();
  await staff
    .getByRole("region", { name: "Redline" })
    .locator("ins", { hasText: "henceforth" })
    .waitFor();
  await press(button(staff, /^Reasons/));
  await press(button(staff, "Add reasons for the Rule"));
  await type(staff.locator('[contenteditable][aria-label^="Reasons"]'), "To be clear.");
  await staff.waitForResponse("**/exchange");
  await staff.getByText("All changes saved").waitFor();
  await press(staff.locator("summary", { hasText: "Put in a circular" }));
  await press(link(staff, "Start a new circular with this draft"));
  await type(staff.getByLabel("Meeting of the Board"), "Meeting 103");
  await press(button(staff, "Create the circular"));
  await press(link(staff, "Preview and publish"));
  await type(staff.getByLabel("Reason for going ahead"), "The meeting is near.");
  await press(button(staff, "Publish CCRR/904"));
  await staff.getByText("This circular is published.").waitFor();

  const reader = await browser.newPage({ timezoneId: "Asia/Tokyo" });
  await reader.goto("/circulars/CCRR-904");
  await reader.locator("ins", { hasText: "henceforth" }).waitFor();
  await reader.getByText(/Your time: .* 01:00/).waitFor();

  const focal = await signedIn("Focal point", "/circulars/CCRR-904");
  await press(button(focal, /^Comment ?: .*§\s1$/));
  await press(focal.getByRole("radio", { name: "Support" }), "Space");
  await type(focal.getByRole("textbox", { name: "Comment", exact: true }), "A welcome word.");
  await press(button(focal, "Done"));
  await press(focal.locator('a[href$="/CCRR-904/submission"]').first());
  await press(focal.getByLabel("I understand that this will be public"), "Space");
  await press(button(focal, "Submit 1 comment"));
  await focal.waitForURL("**/submissions/CCRR-904-XAA-1");

  const database = connect(server.databaseUrl);
  await closeComments(database, "CCRR-904").finally(() => database.$disconnect());
  const member = await signedIn("Board member", "/meetings/103");
  await press(member.locator('a[href$="/CCRR-904/board/11.31"]'));
  await member
    .locator(".provision", { hasText: "henceforth" })
    .getByText("A welcome word.")
    .waitFor();

  await staff.goto(member.url());
  await press(link(staff, "Decision"));
  await press(staff.getByLabel("Approved", { exact: true }), "Space");
  await type(staff.getByLabel("Date of application"), "01012090");
  await type(staff.getByLabel("Reasons"), "As Aldermark said.");
  await press(button(staff, "Preview the decision"));
  await press(button(staff, "Record the decision"));
  await staff.getByText("Takes effect on 1 January 2090").waitFor();

  await reader.goto("/rules/11.31");
  await reader.getByText("Changes on 1 January 2090").waitFor();
  expect(await reader.locator(".rule-text").innerText()).not.toContain("henceforth");
  await reader.goto("/rules/11.31?on=2090-01-01");
  expect(await reader.locator(".rule-text").innerText()).toContain("henceforth");
  await press(link(reader, "See what changed"));
  await reader.waitForURL("**/compare*");
  expect((await reader.locator("ins").allInnerTexts()).join("").trim()).toBe("henceforth");
}, 300_000);
