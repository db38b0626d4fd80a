import { compareTrees } from "@/lib/redline/compare";
import { parseMarkdown } from "@/lib/text/markdown/parse";
import type { Table } from "@/lib/text/tree";
import { expectLaws, expectRedline } from "../support/redline";

/** Rows of cells parted by commas. */
function table(head: string, ...rows: string[]) {
  const row = (cells: string) => `| ${cells.split(",").join(" | ")} |`;
  return [head, head.replace(/[^,]+/g, "---"), ...rows].map(row).join("\n");
}

function expectTable(before: string, after: string, marked: string) {
  expectRedline(before, after, `MOD\nMOD\n${marked}`);
}

function html(...rows: string[]) {
  return `<table>${rows.map((row) => `<tr>${row}</tr>`).join("")}</table>`;
}

/** `+` and `-` for whole rows and cells, `~` for a cell whose span changed, `.` otherwise. */
function shapeOfRedline(before: string, after: string) {
  expectLaws(before, after);
  const [{ block }] = compareTrees(parseMarkdown(before), parseMarkdown(after)).entries;
  const signs = { insert: "+", delete: "-" };
  return (block as Table).rows.map(({ cells, change }) =>
    change
      ? signs[change.kind]
      : cells
          .map((cell) => (cell.change ? signs[cell.change.kind] : cell.formerShape ? "~" : "."))
          .join(""),
  );
}

const bands = table("Band,Limit", "C,10 dB", "Ku,12 dB");

test("a table changes by cell", () => {
  expectTable(bands, bands.replace("12", "14"), bands.replace("12", "<del>12</del><ins>14</ins>"));
});

test("a row is inserted and deleted whole", () => {
  const longer = table("Band,Limit", "C,10 dB", "X,11 dB", "Ku,12 dB");
  const marked = (tag: string) =>
    table("Band,Limit", "C,10 dB", `<${tag}>X</${tag}>,<${tag}>11 dB</${tag}>`, "Ku,12 dB");
  expectTable(bands, longer, marked("ins"));
  expectTable(longer, bands, marked("del"));
});

test("a column is inserted and deleted whole", () => {
  const wider = table("Band,Region,Limit", "C,1,10 dB", "Ku,2,12 dB");
  const marked = (tag: string) =>
    table(
      `Band,<${tag}>Region</${tag}>,Limit`,
      `C,<${tag}>1</${tag}>,10 dB`,
      `Ku,<${tag}>2</${tag}>,12 dB`,
    );
  expectTable(bands, wider, marked("ins"));
  expectTable(wider, bands, marked("del"));
});

test("a row, a column and a cell may change at once", () => {
  const after = table("Band,Region,Limit", "C,1,9 dB", "X,3,11 dB", "Ku,2,12 dB");
  expect(shapeOfRedline(bands, after)).toEqual([".+.", ".+.", "+", ".+."]);
});

test("a column of long texts inserted in a table of short ones leaves the rows paired", () => {
  const before = table("A,B", "1,2", "3,4");
  const after = table(
    "Remark made by the Bureau,A,B",
    "Only for stations in Region 3,1,2",
    "Subject to the agreement of all,3,4",
  );
  expect(shapeOfRedline(before, after)).toEqual(["+..", "+..", "+.."]);
});

test("a column whose every cell changes is still that column", () => {
  expect(shapeOfRedline(bands, table("Band,Ceiling", "C,none", "Ku,some"))).toEqual([
    "..",
    "..",
    "..",
  ]);
});

test("a new row has a blank under a deleted column", () => {
  expectTable(
    table("Band,Region,Limit", "C,1,10 dB"),
    bands,
    table(
      "Band,<del>Region</del>,Limit",
      "C,<del>1</del>,10 dB",
      "<ins>Ku</ins>,,<ins>12 dB</ins>",
    ),
  );
});

test("a column inserted under a merged cell widens it", () => {
  const before = html('<th colspan="2">Limits</th>', "<td>low</td><td>high</td>");
  const after = html('<th colspan="3">Limits</th>', "<td>low</td><td>middle</td><td>high</td>");
  expect(shapeOfRedline(before, after)).toEqual(["~", ".+."]);
});

test("a row inserted beside a merged cell lengthens it", () => {
  const before = html('<td rowspan="2">Ku</td><td>up</td>', "<td>down</td>");
  const after = html('<td rowspan="3">Ku</td><td>up</td>', "<td>across</td>", "<td>down</td>");
  expect(shapeOfRedline(before, after)).toEqual(["~.", "+", "."]);
});

test("merging two cells deletes one of them", () => {
  const head = "<td>Band</td><td>Limit</td>";
  expect(
    shapeOfRedline(html(head, "<td>All</td><td>none</td>"), html(head, '<td colspan="2">All</td>')),
  ).toEqual(["..", "~-"]);
});
