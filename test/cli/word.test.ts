import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { rop } from "@/test/support/cli";
import { useDatabase } from "@/test/support/database";
import { temporaryFolder } from "@/test/support/folder";
import {
  circularBody,
  deleted,
  inserted,
  paragraph,
  rulebookFile,
} from "@/test/support/word-source";
import { run, wordFile } from "@/test/support/word-source";

const changed = paragraph(run("1\tWithin ") + deleted("five") + inserted("seven") + run(" years."));

function saved(name: string, bytes: Uint8Array, folder = temporaryFolder()) {
  writeFileSync(join(folder, name), bytes);
  return join(folder, name);
}

test("resolve prints the text, and its warnings on standard error", async () => {
  const path = saved("a.DOCX", wordFile(changed + paragraph("<w:r><w:drawing/></w:r>")));
  const { status, stdout, stderr } = await rop(["resolve", path, "--reject"]);
  expect(status).toBe(0);
  expect(stdout).toMatch(/^1 Within five years\.\n\n.*Drawing not converted/);
  expect(stderr).toContain("Near “Within seven years.”: A drawing");
});

test("in a folder, an empty Word file is reported and the others are resolved", async () => {
  const [folder, output] = [temporaryFolder(), temporaryFolder()];
  saved("a.docx", new Uint8Array(), folder);
  saved("b.docx", wordFile(changed), folder);
  const { status, stderr } = await rop(["resolve", folder, "--accept", "-o", output]);
  expect([status, stderr]).toEqual([1, expect.stringMatching(/a\.docx.*is empty/)]);
  expect(readFileSync(join(output, "b.md"), "utf8")).toBe("1 Within seven years.\n");
});

test("import reads a Word circular", async () => {
  const path = saved("circular.docx", wordFile(circularBody(changed)));
  const { stdout } = await rop(["import", path, "--dry-run", "--json"]);
  expect(JSON.parse(stdout).revisions).toMatchObject([{ proposed: "1 Within seven years.\n" }]);
});

describe("with a store", () => {
  const store = useDatabase();

  test("import loads a Word rulebook once, and a second language joins the first", async () => {
    const load = (...more: string[]) =>
      rop(["import", saved("rules.docx", rulebookFile), "--on", "2031-01-01", ...more], {
        env: { DATABASE_URL: store.url },
      });
    const { stdout, stderr } = await load();
    expect([stdout, stderr]).toEqual([expect.stringContaining("New Rules: 3."), ""]);
    expect((await load()).stdout).toContain("New Rules: 0. Unchanged: 3.");
    await load("--lang", "fr");
    const versions = await store.database.version.findMany({
      where: { rule: "9.27", appliesFrom: "2031-01-01" },
      orderBy: { number: "asc" },
      include: { texts: true },
    });
    const languages = versions.map(({ texts }) => texts.map(({ language }) => language).sort());
    expect(languages).toEqual([["en"], ["en", "fr"]]);
  }, 120_000);
});
