import { connect, type Database } from "@/lib/store/database";
import { parseMarkdown } from "@/lib/text/markdown/parse";
import { writeMarkdown } from "@/lib/text/markdown/write";
import { provisionsOf } from "@/lib/text/provisions";
import { editProvision } from "@/lib/text/renumber";
import { rop } from "../support/cli";
import { corpusPath } from "../support/corpus";
import { useServer } from "../support/server";
import { closeComments, moveDeadline } from "../support/time";

const server = useServer();
const circular = "/circulars/CCRR-25";
const tokens: Record<string, string> = {};
let database: Database;

async function command(...parameters: string[]) {
  const result = await rop(parameters, { env: { DATABASE_URL: server.databaseUrl } });
  expect(result).toMatchObject({ status: 0 });
  return result.stdout;
}

async function api(path: string, as?: string, body?: object, method = body ? "POST" : "GET") {
  const headers: Record<string, string> = as ? { Authorization: `Bearer ${tokens[as]}` } : {};
  const answer = await fetch(`${server.url}/api/v1${path}`, {
    method,
    headers,
    body: body && JSON.stringify(body),
  });
  return { status: answer.status, body: answer.status === 204 ? undefined : await answer.json() };
}

const page = async (path: string) => (await fetch(server.url + path)).text();
const proposedText = async () =>
  (await api(circular)).body.revisions.find(({ rule }) => rule === "11.32").markdown;
const indexOf = (tree, address: string) =>
  provisionsOf(tree).findIndex((each) => each.address === address);

beforeAll(async () => {
  database = connect(server.databaseUrl);
  await command("administration", "import", corpusPath("administrations.csv"));
  const users = {
    bureau: ["bureau"],
    board: ["board"],
    F: ["focal-point", "--administration=F"],
    SUI: ["focal-point", "--administration=SUI"],
  };
  for (const [name, role] of Object.entries(users)) {
    await command("user", "add", `${name}@example.org`, "--role", ...role);
    tokens[name] = (await command("token", "create", `${name}@example.org`)).trim();
  }
}, 300_000);

afterAll(() => database?.$disconnect());

test("1. BR staff import the circular, which stays private until they publish it", async () => {
  await command("import", corpusPath("circulars/ccrr-25.fr.md"));
  await command("import", corpusPath("circulars/ccrr-25.fr.md"));
  expect((await api("/circulars", "bureau")).body.total).toBe(1);
  expect([(await api(circular)).status, (await api("/rules/9.27")).status]).toEqual([404, 404]);
  expect(await command("impact", "11.44C")).toBe("Rule 9.27 § 1.1\t11.44C\n");
  await command("import", corpusPath("circulars/ccrr-25.fr.md"), "--publish");
  expect((await api(circular)).body).toMatchObject({
    stage: "closed",
    deadline: "2004-11-15T16:00:00.000Z",
  });
});

test("2. anyone reads it, with its markers, tables, footnotes, formulas and caveats", async () => {
  const markers = (await api(circular)).body.rules.map(({ marker, rule }) => `${marker} ${rule}`);
  expect(markers).toEqual(["MOD 9.27", "MOD 11.31", "MOD B3", "MOD 11.32", "SUP 5.392"]);
  const html = await page(circular);
  for (const part of [
    "<table",
    "<math",
    "<del",
    'id="11.31-p-note-6"',
    "15 November 2004 at 16:00 UTC",
    "Imported and unverified",
    "reconstruction",
  ]) {
    expect(html.includes(part) ? part : "missing").toBe(part);
  }
});

test("3. administrations submit, and the database's clock says who is late", async () => {
  const send = (as: string, ...comments: object[]) =>
    api(`${circular}/submissions`, as, {
      language: "fr",
      comments: comments.map((each) => ({ rule: "11.32", text: "Voir.", ...each })),
    });
  await moveDeadline(database, "CCRR-25", 3600);
  const tree = parseMarkdown(await proposedText());
  const amended = `${writeMarkdown({ blocks: [tree.blocks[indexOf(tree, "6.3")]] }).trim()} Sans exception.`;
  expect(
    await send(
      "F",
      { provision: "6.3", position: "amend", proposedText: "" },
      { provision: "§ 6.5", position: "question" },
    ),
  ).toMatchObject({
    status: 201,
    body: { receipt: "CCRR-25-F-1", late: false },
  });
  await send("SUI", { provision: "6.3", position: "amend", proposedText: amended });
  expect((await send("F", { provision: "7.9", position: "oppose" })).body.detail).toContain("7.9");
  await closeComments(database, "CCRR-25");
  expect((await send("F", { position: "oppose" })).body.late).toBe(true);
  expect((await api(`${circular}/submissions`)).body.total).toBe(3);
});

test("4. a Board member reads the timely comments, and their conflict", async () => {
  expect((await api(`${circular}/consolidated`, "F")).status).toBe(403);
  const rule = (await api(`${circular}/consolidated`, "board")).body.rules.find(
    (each) => each.rule === "11.32",
  );
  expect(rule.comments.map(({ provision }) => provision).sort()).toEqual(["6.3", "6.3", "6.5"]);
  expect(rule).toMatchObject({ conflicts: [{ provision: "6.3" }], late: [{ position: "oppose" }] });
});

test("5. approved with § 6.3 dropped, the Rule changes on its date, and a comment follows its paragraph", async () => {
  const circulated = parseMarkdown(await proposedText());
  const { tree } = editProvision(circulated, indexOf(circulated, "6.3"), "suppressRenumbering");
  const markdown = writeMarkdown(tree);
  expect(
    (await api(`${circular}/rules/11.32/final`, "bureau", { language: "fr", markdown }, "PUT"))
      .status,
  ).toBe(204);
  const decide = (decision: object) =>
    api(`${circular}/decisions`, "bureau", {
      rule: "11.32",
      reasons: "Après examen.",
      ...decision,
    });
  expect((await decide({ outcome: "approved-with-changes" })).body.code).toBe("board.chooseDate");
  expect(
    (await decide({ outcome: "approved-with-changes", effectiveDate: "2005-01-01" })).status,
  ).toBe(201);

  const after = (await api("/rules/11.32?on=2005-01-01&lang=fr")).body;
  expect(after).toMatchObject({ status: "in-force", markdown, version: { unverified: true } });
  expect(after.provisionIds["6.5"]).toBeUndefined();
  const asked = await database.comment.findFirstOrThrow({ where: { provision: "6.5" } });
  expect(after.provisionIds["6.4"]).toBe(asked.provisionId);
  expect(await page(`/rules/11.32/provisions/${asked.provisionId}`)).toContain("CCRR-25-F-1");
  const before = (await api("/rules/11.32?on=2004-12-31&lang=fr")).body.markdown;
  expect(before).toMatch(/^\W*6\b.*\[not reproduced\]/m);
  expect(before.match(/^6\..*/gm).filter((line) => !line.endsWith("[not reproduced]"))).toEqual([]);
  expect((await api("/rules/11.32/redline")).body.marked).toContain("<ins>");

  await decide({ rule: "5.392", outcome: "approved", effectiveDate: "2005-01-01" });
  const status = async (on: string) => (await api(`/rules/5.392?on=${on}`)).body.status;
  expect([await status("2004-12-31"), await status("2005-01-01")]).toEqual([
    "in-force",
    "suppressed",
  ]);
});
