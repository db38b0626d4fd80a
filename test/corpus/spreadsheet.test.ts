import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "csv-parse/sync";
import { headings, tableOf } from "../formats/xlsx/table";
import { temporaryFolder } from "../support/folder";

test("LibreOffice reads every comment as it was typed", () => {
  const comments = [
    "=1+1",
    "+33 1",
    "007",
    "_x0041_",
    "two\nlines",
    "تعليق 意见",
    "words ".repeat(8334),
  ];
  const cwd = temporaryFolder();
  writeFileSync(join(cwd, "table.xlsx"), tableOf(...comments));
  const profile = `-env:UserInstallation=file://${cwd}/profile`;
  const asUtf8 = "csv:Text - txt - csv (StarCalc):44,34,76";
  execFileSync("soffice", [profile, "--headless", "--convert-to", asUtf8, "table.xlsx"], {
    cwd,
    stdio: "pipe",
  });
  const [head, ...rows] = parse(readFileSync(join(cwd, "table.csv")));
  expect(head).toEqual(Object.values(headings));
  expect(rows[0][1]).toBe("9.10");
  expect(rows.map((row) => row[4]).join("")).toBe(comments.join(""));
});
