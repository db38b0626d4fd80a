import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { readWord } from "@/lib/formats/docx/read/read";
import { plainText } from "@/lib/text/plain";
import { useSample } from "../services/exports/sample";
import { rop } from "../support/cli";
import { temporaryFolder } from "../support/folder";

const { store } = useSample();
const cwd = temporaryFolder();
const run = (...words: string[]) => rop(words, { cwd, env: { DATABASE_URL: store.url } });
const wordsIn = (name: string) =>
  readWord(readFileSync(join(cwd, name))).accepted.blocks.map(plainText);

test("export prints Markdown, and takes another format from the name of its output", async () => {
  expect((await run("export", "9.27", "--lang", "fr")).stdout).toMatch(
    /^---\nrule: "9.27"\nlanguage: fr/,
  );
  expect(await run("export", "CCRR/903", "-o", "circular.DOCX")).toMatchObject({
    status: 0,
    stdout: "",
  });
  expect(wordsIn("circular.DOCX")).toContain("Circular Letter CCRR/903");
});

test("export tells a refusal from a wrong call", async () => {
  expect(await run("export", "9.99")).toMatchObject({
    status: 1,
    stderr: "There is no Rule 9.99.\n",
  });
  expect((await run("export", "9.27", "--format", "rtf")).status).toBe(2);
});

test("a Word redline resolves to either text, and can itself be compared", async () => {
  const before = "1 The Bureau examines the notice.\n\n2 It may publish its finding.\n";
  const after = before.replace("may", "shall");
  writeFileSync(join(cwd, "before.md"), before);
  writeFileSync(join(cwd, "after.md"), after);
  await run("redline", "before.md", "after.md", "--format", "docx", "--full", "-o", "full.docx");
  expect((await run("resolve", "full.docx", "--reject")).stdout).toBe(before);
  expect((await run("resolve", "full.docx", "--accept")).stdout).toBe(after);
  await run("redline", "before.md", "full.docx", "--format", "docx", "-o", "folded.docx");
  expect(wordsIn("folded.docx")).toEqual([
    "MOD",
    "full",
    expect.stringMatching(/^NOC §\s1$/),
    "MOD",
    "2 It shall publish its finding.",
  ]);
});

test("the rulebook in Markdown is a folder, which is not mixed with other files", async () => {
  expect((await run("export", "rulebook", "--format", "md", "-o", "book")).status).toBe(0);
  expect(readFileSync(join(cwd, "book/rules/9.27/2001-01-01.fr.md"), "utf8")).toContain("9.27");
  writeFileSync(join(cwd, "book/notes.md"), "Mine");
  expect(await run("export", "rulebook", "-o", "book")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("notes.md"),
  });
});
