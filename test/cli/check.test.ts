import { writeFileSync } from "node:fs";
import path from "node:path";
import { redlineMarkdown } from "@/lib/redline/markdown";
import { rop } from "../support/cli";
import { temporaryFolder } from "../support/folder";

function check(content: string | Buffer, ...options: string[]) {
  const file = path.join(temporaryFolder(), "rule.md");
  writeFileSync(file, content);
  return rop(["check", file, ...options], { env: { DATABASE_URL: "not a database" } });
}

test("a warning is printed with its place, and does not fail the command", async () => {
  const { status, stdout } = await check("1 First.\n\n3 Third.\n");
  expect(stdout).toMatch(/^Warning: §\s3: 3 comes straight after 1\..*\nNo errors, 1 warning\.\n$/);
  expect(status).toBe(0);
});

test("a marked change with no reasons is an error, in UTF-16 too", async () => {
  const marked = redlineMarkdown("1 Within 30 days.\n", "1 Within 45 days.\n", { rule: "9.1" });
  const { status, stdout } = await check(Buffer.from(`\ufeff${marked}`, "utf16le"), "--json");
  expect(JSON.parse(stdout)).toMatchObject({
    errors: 1,
    problems: [{ severity: "error", code: "checks.noReasons", rule: "9.1", provision: "1" }],
  });
  expect(status).toBe(1);
});

test("an empty file and a missing one are refused by name", async () => {
  expect(await check("")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/rule\.md.*empty/),
  });
  expect(await rop(["check", "absent.md"])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("absent.md"),
  });
});
