import { anyone, operator } from "@/lib/procedure/roles";
import { addUser, inviteUser } from "@/lib/services/accounts/add-user";
import {
  createApiToken,
  createOwnApiToken,
  revokeApiTokens,
  revokeOwnApiToken,
} from "@/lib/services/accounts/api-tokens";
import {
  actorForApiToken,
  actorForSession,
  signInWithPassword,
} from "@/lib/services/accounts/authenticate";
import { changePassword } from "@/lib/services/accounts/change-password";
import { changeRole } from "@/lib/services/accounts/change-role";
import { createFirstAdmin } from "@/lib/services/accounts/create-first-admin";
import { disableUser, enableUser } from "@/lib/services/accounts/disable-user";
import { listUsers } from "@/lib/services/accounts/list-users";
import { readOwnAccount } from "@/lib/services/accounts/read-account";
import { askForReset, resetUser } from "@/lib/services/accounts/reset";
import { noteSignIn } from "@/lib/services/accounts/sessions";
import { setPassword } from "@/lib/services/accounts/set-password";
import { signInWithIdentity } from "@/lib/services/accounts/single-sign-on";
import { issueToken } from "@/lib/services/accounts/tokens";
import { importAdministrations } from "@/lib/services/administrations/import";
import { listStaffing } from "@/lib/services/administrations/list";
import { renameAdministration } from "@/lib/services/administrations/rename";
import { refusalOf } from "../../support/circulated";
import { useDatabase } from "../../support/database";
import { actingAs } from "../../support/people";
import { faultsOf } from "@/test/support/faults";

const store = useDatabase();
const email = "kim@f.test";
const password = "a long enough phrase";
const as = (actor = operator) => ({ database: store.database, actor });
const follow = (link?: string, chosen = password) =>
  setPassword(as(anyone), { token: link?.split("=")[1], password: chosen });
const signIn = (typed = password, source?: string) =>
  signInWithPassword(store.database, email, typed, source);

afterEach(() => void delete process.env.SMTP_URL);

/** A user of F with a password, a session and a token, and their focal point. */
async function enrolled() {
  const focal = await actingAs(store.database, "focal-point", "F");
  await follow((await inviteUser(focal, { email, role: "administration" })).link);
  const key = (await signIn())!;
  const token = await createApiToken(as(), email);
  const roles = async () => [
    (await actorForSession(store.database, key)).role,
    await actorForApiToken(store.database, token).then(
      ({ role }) => role,
      () => "public",
    ),
  ];
  return { focal, token, roles, own: as(await actorForSession(store.database, key)) };
}

describe("a one-time link", () => {
  const invite = async () => (await inviteUser(as(), { email, role: "board" })).link;

  test("works once, even if it is used twice at once", async () => {
    const link = await invite();
    const ends = await Promise.all([refusalOf(follow(link)), refusalOf(follow(link))]);
    expect(ends.sort()).toEqual(["accounts.linkSpent", "no refusal"]);
  });

  test("expires, is replaced by a reset, and is no API token", async () => {
    const first = await invite();
    const { link } = await resetUser(as(), email);
    expect(await refusalOf(follow(first))).toBe("accounts.linkSpent");
    expect(await refusalOf(actorForApiToken(store.database, link!.split("=")[1]))).toBe(
      "accounts.badApiToken",
    );
    await store.database
      .$executeRaw`UPDATE "Token" SET "expiresAt" = "expiresAt" - interval '7 days 1 minute'`;
    expect(await refusalOf(follow(link))).toBe("accounts.linkSpent");
  });

  test("goes by mail to its user alone, where there is mail", async () => {
    process.env.SMTP_URL = "smtp://127.0.0.1:1";
    const admin = await actingAs(store.database, "admin");
    expect(await inviteUser(admin, { email, role: "board" })).toEqual({ email });
    const { id } = await store.database.user.findUniqueOrThrow({ where: { email } });
    const mails = await store.database.notice.findMany();
    expect(mails).toMatchObject([{ userId: id, mailOnly: true }]);
    await follow(mails[0].path);
    expect(JSON.stringify(await store.database.auditEntry.findMany())).not.toContain("rop_");
  });

  test("creates the first admin, and no second", async () => {
    const tokens = [
      await issueToken(store.database, "setup"),
      await issueToken(store.database, "setup"),
    ];
    await createFirstAdmin(as(anyone), { token: tokens[0], email, password });
    const second = createFirstAdmin(as(anyone), { token: tokens[1], email: "x@f.test", password });
    expect(await refusalOf(second)).toBe("accounts.linkSpent");
  });
});

describe("on the next request, for sessions and tokens", () => {
  test("a new role applies", async () => {
    const { focal, roles } = await enrolled();
    await changeRole(focal, email, { role: "focal-point" });
    expect(await roles()).toEqual(["focal-point", "focal-point"]);
  });

  test("a disabled user is out, and enabling revives only the password", async () => {
    const { focal, roles } = await enrolled();
    await disableUser(focal, email);
    expect([await roles(), await signIn()]).toEqual([["public", "public"], undefined]);
    await enableUser(focal, email);
    expect(await roles()).toEqual(["public", "public"]);
    expect(await signIn()).toBeDefined();
  });

  test("a reset ends the password too", async () => {
    const { focal, roles } = await enrolled();
    await resetUser(focal, email);
    expect([await roles(), await signIn()]).toEqual([["public", "public"], undefined]);
  });

  test("revoking tokens leaves the session", async () => {
    const { focal, roles } = await enrolled();
    await revokeApiTokens(focal, email);
    expect(await roles()).toEqual(["administration", "public"]);
  });

  test("changing one's password needs the old one, and ends sessions", async () => {
    const { own, roles } = await enrolled();
    const change = (current: string) => changePassword(own, { current, password: `${password}!` });
    expect(await refusalOf(change("another"))).toBe("accounts.wrongCurrent");
    await change(password);
    expect(await roles()).toEqual(["public", "administration"]);
    expect(await signIn(`${password}!`)).toBeDefined();
  });
});

describe("a focal point", () => {
  test("neither sees nor changes anyone outside their administration", async () => {
    const { focal } = await enrolled();
    const strangers = [
      await actingAs(store.database, "administration", "D"),
      await actingAs(store.database, "admin"),
    ];
    const promote = (context: typeof focal, whom: string) =>
      changeRole(context, whom, { role: "focal-point" });
    for (const change of [resetUser, disableUser, enableUser, revokeApiTokens, promote]) {
      for (const { actor } of strangers)
        expect(await refusalOf(change(focal, actor.name))).toBe("accounts.unknownUser");
    }
    expect((await listUsers(focal)).map((user) => user.administration)).toEqual(["F", "F"]);
    expect(await listUsers(focal, { administration: "D" })).toEqual([]);
  });

  test("gives no role outside their administration", async () => {
    const { focal } = await enrolled();
    await actingAs(store.database, "administration", "D");
    for (const standing of [
      { role: "admin" },
      { role: "bureau", administration: "F" },
      { role: "focal-point", administration: "D" },
    ]) {
      expect(await refusalOf(inviteUser(focal, { email: "x@f.test", ...standing }))).toBe(
        "accounts.ownOnly",
      );
      expect(await refusalOf(changeRole(focal, email, standing))).toBe("accounts.ownOnly");
    }
  });

  test("keeps no way into an account that leaves the administration", async () => {
    const { focal, roles } = await enrolled();
    const kept = await inviteUser(focal, { email: "x@f.test", role: "administration" });
    await changeRole(as(), "x@f.test", { role: "bureau" });
    await changeRole(as(), email, { role: "admin" });
    expect(await refusalOf(follow(kept.link))).toBe("accounts.linkSpent");
    expect([await roles(), await signIn()]).toEqual([["public", "public"], undefined]);
  });
});

test("one admin remains, even when two remove each other at once", async () => {
  const [one, other] = [
    await actingAs(store.database, "admin"),
    await actingAs(store.database, "admin", undefined, "2"),
  ];
  const ends = await Promise.all([
    refusalOf(disableUser(one, other.actor.name)),
    refusalOf(changeRole(other, one.actor.name, { role: "board" })),
  ]);
  expect(ends.sort()).toEqual(["accounts.lastAdmin", "no refusal"]);
});

test("ten wrong passwords, even in parallel, stop one address for a while, and no other", async () => {
  await enrolled();
  const ends = await Promise.all(
    Array.from({ length: 13 }, () => refusalOf(signIn("wrong", "here"))),
  );
  expect(ends.filter((end) => end === "accounts.tooManyAttempts")).toHaveLength(3);
  expect(await refusalOf(signIn(password, "here"))).toBe("accounts.tooManyAttempts");
  expect(await signIn(password, "there")).toBeDefined();
  await store.database
    .$executeRaw`UPDATE "Attempt" SET "expiresAt" = "expiresAt" - interval '16 minutes'`;
  expect(await signIn(password, "here")).toBeDefined();
});

test("asking for a reset tells nothing, sends few mails, and changes nothing until the link is used", async () => {
  const { roles } = await enrolled();
  process.env.SMTP_URL = "smtp://127.0.0.1:1";
  for (const asked of ["nobody@f.test", email, email, email, email])
    await askForReset(as(anyone), { email: asked });
  const mails = await store.database.notice.findMany();
  expect(mails).toHaveLength(3);
  expect(await roles()).toEqual(["administration", "administration"]);
  await follow(mails[0].path, "another long phrase");
  expect(await roles()).toEqual(["public", "public"]);
  expect(await refusalOf(follow(mails[1].path))).toBe("accounts.linkSpent");
});

test("a token is stored hashed, and only its owner revokes it by its id", async () => {
  const { own, focal } = await enrolled();
  const secret = await createOwnApiToken(own, { name: "Registry" });
  expect(JSON.stringify(await store.database.token.findMany())).not.toContain(secret);
  await actorForApiToken(store.database, secret);
  const token = (await readOwnAccount(own)).tokens[1];
  expect(token).toMatchObject({ name: "Registry", usedAt: expect.anything() });
  expect(await refusalOf(revokeOwnApiToken(focal, token.id))).toBe("accounts.badApiToken");
  await revokeOwnApiToken(own, token.id);
  expect(await refusalOf(actorForApiToken(store.database, secret))).toBe("accounts.badApiToken");
});

test("an identity enters only an invited account, by a verified address, and then by issuer and subject", async () => {
  jest.spyOn(console, "error").mockImplementation(() => {});
  const claims = { iss: "https://id.test", sub: "1", email, email_verified: true };
  const enters = async (changes = {}) =>
    Boolean(await signInWithIdentity(store.database, { ...claims, ...changes }));
  expect(await enters()).toBe(false);
  await addUser(as(), { email, role: "board" });
  for (const email_verified of [false, "false", undefined])
    expect(await enters({ email_verified })).toBe(false);
  expect(await enters({ email: "\u212Aim@f.test" })).toBe(false);
  expect(await enters({ email: "Kim@F.test" })).toBe(true);
  expect([await enters({ sub: "2" }), await enters({ iss: "https://other.test" })]).toEqual([
    false,
    false,
  ]);
  expect(await enters({ email: "renamed@f.test" })).toBe(true);
  await disableUser(as(), email);
  expect(await enters()).toBe(false);
});

test("Entra ID's word on an address counts, and the log says why a sign-in was refused", async () => {
  const logged = jest.spyOn(console, "error").mockImplementation(() => {});
  const email = "kim@f.test";
  async function outcome(claims: object) {
    const key = await signInWithIdentity(store.database, {
      iss: "https://id.test",
      sub: "1",
      email,
      ...claims,
    });
    return key ? "in" : JSON.parse(logged.mock.lastCall![0]).cause;
  }
  expect(await outcome({ xms_edov: true })).toMatch("nobody has invited");
  await addUser(as(), { email, role: "board" });
  for (const claims of [
    {},
    { xms_edov: false },
    { xms_edov: "0" },
    { xms_edov: true, email_verified: false },
  ])
    expect(await outcome(claims)).toMatch("neither email_verified nor xms_edov");
  expect(await outcome({ xms_edov: true, email: undefined })).toMatch("no usable email");
  expect(await outcome({ xms_edov: true })).toBe("in");
  expect(await outcome({ xms_edov: "1", sub: "2" })).toMatch("another identity");
});

test("a user's language is the browser's at first, and after that only what they choose", async () => {
  const board = await actingAs(store.database, "board");
  const after = async (locale: "en" | "fr", isChosen: boolean) => {
    await noteSignIn(store.database, board.actor.userId!, { locale, isChosen });
    return (await readOwnAccount(board)).locale;
  };
  expect([await after("fr", false), await after("en", false), await after("en", true)]).toEqual([
    "fr",
    "fr",
    "en",
  ]);
});

test("administrations are imported whole or not at all, and renamed", async () => {
  const load = (csv: string) => importAdministrations(as(), Buffer.from(csv));
  expect(await refusalOf(load("symbol,en\nF,France\nf,Again\n"))).toBe("accounts.csvSymbol");
  expect(await refusalOf(load(`symbol,en\nF,${"x".repeat(201)}\n`))).toBe("accounts.csvName");
  expect(await listStaffing(as())).toEqual([]);
  await load("symbol;en;fr\nSUI;Switzerland;Suise\n");
  await renameAdministration(as(), "sui", { en: "Switzerland", fr: "Suisse" });
  expect(await listStaffing(as(), "fr")).toMatchObject([
    { symbol: "SUI", name: "Suisse", focalPoints: 0 },
  ]);
});

test("an invitation is refused with all that is wrong with it, and adds nobody", async () => {
  const invite = () => inviteUser(as(), { email: "kim", role: "focal-point" });
  expect(await faultsOf(invite)).toEqual([
    "email refusals.input.format",
    "administration accounts.administrationNeeded",
  ]);
  expect(await store.database.user.count({ where: { role: "focal-point" } })).toBe(0);
});
