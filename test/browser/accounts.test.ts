import { type ChildProcess, fork } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import AxeBuilder from "@axe-core/playwright";
import type { Page } from "playwright-core";
import { operator } from "@/lib/procedure/roles";
import { addUser } from "@/lib/services/accounts/add-user";
import { setPassword } from "@/lib/services/accounts/set-password";
import { useBrowser } from "../support/browser";
import { useDatabase } from "../support/database";
import { eventually } from "../support/eventually";
import { startServer, type TestServer } from "../support/server";
import { type Mailbox, startMailbox } from "../support/smtp";

const password = "a long enough phrase";
const store = useDatabase("all");
const server = {} as TestServer;
const browser = useBrowser(server);
let provider: ChildProcess;
let mailbox: Mailbox;
/** A second server on the same store, with mail. */
let mailing: TestServer;

beforeAll(async () => {
  provider = fork(path.join(__dirname, "../support/identity-provider.mjs"), { silent: true });
  const [issuer] = await once(provider, "message");
  const DATABASE_URL = store.url;
  const oidc = {
    ROP_OIDC_ISSUER: issuer,
    ROP_OIDC_CLIENT_ID: "rop",
    ROP_OIDC_CLIENT_SECRET: "secret",
    ROP_OIDC_NAME: "Test ID",
  };
  Object.assign(server, await startServer({ env: { DATABASE_URL, ...oidc } }));
  mailbox = await startMailbox();
  mailing = await startServer({ env: { DATABASE_URL, SMTP_URL: mailbox.url } });
}, 900_000);

afterAll(async () => {
  provider?.kill();
  await Promise.all([server.stop?.(), mailing?.stop(), mailbox?.stop()]);
});

const press = (page: Page, name: string) => page.getByRole("button", { name, exact: true }).click();
const statusOf = async (page: Page, address: string) => (await page.request.get(address)).status();

async function enrol(email: string, role: string) {
  const context = { database: store.database, actor: operator };
  await setPassword(context, {
    token: (await addUser(context, { email, role })).passwordToken,
    password,
  });
}

async function open(address: string) {
  const page = await browser.newPage();
  page.on("dialog", (dialog) => dialog.accept());
  await page.goto(address, { waitUntil: "networkidle" });
  return page;
}

async function signIn(page: Page, email: string, typed = password) {
  await page.getByLabel("E-mail address").fill(email);
  await page.getByLabel("Password", { exact: true }).fill(typed);
  await press(page, "Sign in");
  await page.getByRole("button", { name: "Sign out" }).waitFor();
  return page;
}

async function choosePassword(link: string, typed = password) {
  const page = await open(link);
  await page.getByLabel("New password").fill(typed);
  await press(page, "Save the password");
  await page.getByText("Your password is set").waitFor();
  return page;
}

async function expectAccessible(page: Page) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
}

test("the first admin imports administrations, invites a focal point, and disables them at once", async () => {
  const admin = await open(server.setupUrl!);
  await admin.getByLabel("E-mail address").fill("admin@itu.test");
  await admin.getByLabel("New password").fill(password);
  await press(admin, "Create the account");
  await admin.getByText("Your password is set").waitFor();
  await signIn(admin, "admin@itu.test");

  await admin.goto("/accounts/administrations", { waitUntil: "networkidle" });
  const buffer = Buffer.from("symbol,en\nF,France\nSUI,Switzerland\n");
  await admin
    .getByLabel("CSV file")
    .setInputFiles({ name: "list.csv", mimeType: "text/csv", buffer });
  await press(admin, "Import");
  await admin.getByRole("link", { name: "Switzerland" }).waitFor();
  await expectAccessible(admin);

  await admin.goto("/accounts/invite?administration=F", { waitUntil: "networkidle" });
  await admin.getByLabel("E-mail address").fill("focal+1@f.test");
  await press(admin, "Invite");
  const link = await admin.getByLabel("One-time link").inputValue();
  await expectAccessible(admin);
  const focal = await signIn(await choosePassword(link), "focal+1@f.test");
  await focal.goto("/accounts");
  expect(await focal.locator("tbody a").allTextContents()).toEqual(["focal+1@f.test"]);

  await admin.goto("/accounts");
  await expectAccessible(admin);
  await admin.getByRole("link", { name: "focal+1@f.test" }).click();
  await admin.waitForLoadState("networkidle");
  await expectAccessible(admin);
  await press(admin, "Disable the account");
  await admin.getByRole("button", { name: "Enable the account" }).waitFor();
  expect(await statusOf(focal, "/accounts")).toBe(401);
});

test("a user makes a token that is shown once, revokes it, and changes password and language", async () => {
  await enrol("own@itu.test", "board");
  const page = await signIn(await open("/sign-in?next=/account"), "own@itu.test");
  await page.waitForLoadState("networkidle");
  await page.getByLabel("Name of a new token").fill("Registry");
  await press(page, "Create a token");
  const token = await page.getByLabel("API token", { exact: true }).inputValue();
  const call = () =>
    fetch(`${mailing.url}/api/v1/account`, { headers: { Authorization: `Bearer ${token}` } });
  expect(await (await call()).json()).toMatchObject({ email: "own@itu.test", locale: "en" });
  await expectAccessible(page);

  await page.locator("main").getByRole("button", { name: "Français" }).click();
  await page.getByRole("heading", { name: "Mon compte" }).waitFor();
  expect(await (await call()).json()).toMatchObject({ locale: "fr" });
  await page.reload({ waitUntil: "networkidle" });
  expect(await page.content()).not.toContain(token);
  await press(page, "Révoquer");
  await eventually(async () => expect((await call()).status).toBe(401));

  await page.getByLabel("Mot de passe actuel").fill(password);
  await page.getByLabel("Nouveau mot de passe").fill(`${password}!`);
  await press(page, "Modifier le mot de passe");
  await page.waitForURL(/sign-in/);
  await page.locator(".masthead").getByRole("link", { name: "Se connecter" }).waitFor();
  expect(await statusOf(page, "/account")).toBe(401);
});

test("a form shows all its errors at once, in a summary that takes the focus and leads to each field", async () => {
  await enrol("errors@br.test", "bureau");
  const page = await signIn(await open("/sign-in"), "errors@br.test");
  await page.goto("/account", { waitUntil: "networkidle" });
  await page.getByLabel("Current password").fill("not the one");
  await page.getByLabel("New password").fill("short");
  await press(page, "Change the password");
  const summary = page.locator("[role=alert]:focus");
  await summary.waitFor();
  expect(await summary.getByRole("link").allInnerTexts()).toEqual([
    "New password: Choose a password of at least 12 characters.",
    "Current password: This is not your current password.",
  ]);
  expect(await page.locator(".field:has([aria-invalid=true]) .field-error").count()).toBe(2);
  expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
  await summary.getByRole("link", { name: "Current password:" }).click();
  expect(await page.locator(":focus").inputValue()).toBe("not the one");
});

test("signing in never leads to another site, and signing out ends a copy of the cookie too", async () => {
  await enrol("leaving@itu.test", "board");
  const elsewhere = encodeURIComponent(mailing.url.replace("http:", ""));
  const page = await signIn(await open(`/sign-in?next=${elsewhere}`), "leaving@itu.test");
  expect(page.url()).toBe(`${server.url}/`);
  const { csrfToken } = await (await page.request.get("/api/auth/csrf")).json();
  const copy = await browser.newPage({ storageState: await page.context().storageState() });
  expect(await statusOf(copy, "/account")).toBe(200);
  const left = await page.request.post("/api/auth/signout", {
    form: { csrfToken, callbackUrl: mailing.url },
    maxRedirects: 0,
  });
  expect(left.headers().location).toBe(server.url);
  expect(await statusOf(copy, "/account")).toBe(401);
});

test("wrong passwords count across servers, and a link by mail lets the user back in", async () => {
  const email = "forgetful@itu.test";
  await enrol(email, "bureau");
  const page = await open("/sign-in");
  const { csrfToken } = await (await page.request.get("/api/auth/csrf")).json();
  for (const { url } of Array(5).fill([server, mailing]).flat()) {
    await page.request.post(`${url}/api/auth/callback/password`, {
      form: { csrfToken, email, password: "wrong", json: "true" },
    });
  }
  await page.getByLabel("E-mail address").fill(email);
  await page.getByLabel("Password", { exact: true }).fill(password);
  await press(page, "Sign in");
  await page.getByText("Too many attempts").waitFor();

  await page.goto(`${mailing.url}/password/forgot`, { waitUntil: "networkidle" });
  await page.getByLabel("E-mail address").fill(email);
  await press(page, "Ask for a new link");
  await eventually(async () => expect(mailbox.mails).toMatchObject([{ recipients: [email] }]));
  const [link] = /http\S+/.exec(mailbox.mails[0].text!)!;
  await signIn(await choosePassword(link, "a phrase to remember"), email, "a phrase to remember");
  await page.goto(link);
  await page.getByText("This link has expired").waitFor();
});

test("single sign-on admits the identity that was invited, and no other", async () => {
  const email = "member@rrb.test";
  async function enter(claims: object) {
    const page = await open("/sign-in?next=/account");
    await press(page, "Sign in with Test ID");
    await page
      .locator("[name=claims]")
      .fill(JSON.stringify({ sub: "1", email, email_verified: true, ...claims }));
    await page.keyboard.press("Enter");
    await page.waitForURL((url) => url.origin === server.url);
    const { pathname, search } = new URL(page.url());
    return `${pathname}${search} ${await statusOf(page, "/account")}`;
  }
  const refused = "/sign-in?error=AccessDenied 401";
  expect(await enter({})).toBe(refused);
  await addUser({ database: store.database, actor: operator }, { email, role: "board" });
  expect(await enter({ email_verified: false })).toBe(refused);
  expect(await enter({ email_verified: undefined, xms_edov: true })).toBe("/account 200");
  expect(await enter({ sub: "2" })).toBe(refused);
  expect(await enter({ email: "renamed@rrb.test" })).toBe("/account 200");
});
