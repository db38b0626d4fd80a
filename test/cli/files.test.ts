import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { rop } from "../support/cli";
import { temporaryFolder } from "../support/folder";

const before = "1.1 Within five years.\n\n1.2 The list is public.\n";
const after = before.replace("five", "seven");

function folderWith(files: Record<string, string | Buffer>) {
  const cwd = temporaryFolder();
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(cwd, name)), { recursive: true });
    writeFileSync(path.join(cwd, name), content);
  }
  return { cwd, run: (line: string) => rop(line.split(" "), { cwd }) };
}

test("a redline resolves to either text, with the base filling in NOC", async () => {
  const { run } = folderWith({
    "a.md": before,
    "b.MD": Buffer.from(`\ufeff${after.replaceAll("\n", "\r\n")}`, "utf16le"),
  });
  const { stdout } = await run("redline a.md b.MD");
  expect(stdout).toContain("<del>five</del><ins>seven</ins>");
  expect(stdout).toMatch(/NOC §\s1\.2/);
  await run("redline a.md b.MD -o out/marked.md");
  expect((await run("resolve out/marked.md --accept --base a.md")).stdout).toBe(after);
  expect((await run("resolve out/marked.md --reject --base a.md")).stdout).toBe(before);
  expect((await run("redline a.md b.MD --format html")).stdout).toMatch(
    /^<!doctype html>[^]*<ins>seven<\/ins>/,
  );
});

test("folders are paired by name, and one bad file does not stop the others", async () => {
  const { cwd, run } = folderWith({
    "a/1.md": before,
    "b/1.md": after,
    "a/2.md": "%PDF-1.7",
    "b/2.md": after,
    "b/3.md": after,
  });
  const { status, stderr } = await run("redline a b --full -o marked");
  expect(status).toBe(1);
  expect(stderr).toMatch(/2\.md: This is a PDF[^]*3\.md has no twin/);
  expect(readdirSync(path.join(cwd, "marked"))).toEqual(["1.md", "3.md"]);
  expect((await run("resolve marked --accept -o accepted")).status).toBe(0);
  expect(readFileSync(path.join(cwd, "accepted/1.md"), "utf8")).toBe(after);
});

test.each([
  ["resolve a/1.md", 2, "--accept or --reject"],
  ["redline a a", 2, "-o"],
  ["redline a a/1.md", 2, "two files or two folders"],
  ["redline a a -o a", 1, "overwrite"],
  ["redline a/1.md missing.md", 1, "no such file"],
])("`rop %s` ends with status %i and says why", async (line, status, cause) => {
  const result = await folderWith({ "a/1.md": before }).run(line);
  expect(result).toMatchObject({ status, stdout: "", stderr: expect.stringContaining(cause) });
});

test("importing a rulebook's folder warns of an HTML comment, by file and line", async () => {
  const { run } = folderWith({
    "book/rules/9.27/2031-01-01.en.md": '---\nrule: "9.27"\n---\n\nFive years. <!-- seven? -->\n',
  });
  expect((await run("import book --dry-run")).stderr).toMatch(/2031-01-01\.en\.md:5: .*“seven\?”/);
  const { warnings } = JSON.parse((await run("import book --dry-run --json")).stdout);
  expect(warnings).toMatchObject([{ line: 5, message: expect.stringContaining("seven?") }]);
});
