import { strFromU8, unzipSync } from "fflate";
import { tableOf } from "./table";

const partOf = (bytes: Uint8Array, name = "worksheets/sheet1") =>
  strFromU8(unzipSync(bytes)[`xl/${name}.xml`]);
const columnOf = (bytes: Uint8Array, letter: string) =>
  [
    ...partOf(bytes).matchAll(
      new RegExp(`<c r="${letter}\\d+"[^>]*><is><t[^>]*?(?:/>|>([^<]*))`, "g"),
    ),
  ]
    .map(([, text = ""]) => text.replaceAll("&#10;", "\n"))
    .slice(1);

test("the head is frozen, and the filter covers every row", () => {
  const sheet = partOf(tableOf("One", "Two"));
  expect(sheet).toMatch(/<pane ySplit="1"[^>]*state="frozen"/);
  expect(sheet).toContain('<autoFilter ref="A1:G3"/>');
});

test("every cell is text, whatever it looks like", () => {
  const table = tableOf("=1+1", "</t><f>1</f>", "_x0041_\u0007");
  expect(columnOf(table, "E")).toEqual([
    "=1+1",
    "&lt;/t&gt;&lt;f&gt;1&lt;/f&gt;",
    "_x005F_x0041__x0007_",
  ]);
  expect(partOf(table).match(/<c /g)).toHaveLength(partOf(table).match(/t="inlineStr"/g)!.length);
});

test.each(["words ".repeat(8334), "😀".repeat(25_000), "line\n".repeat(600)])(
  "a comment too long for a cell goes on below, under the same administration (%#)",
  (comment) => {
    const table = tableOf(comment);
    const pieces = columnOf(table, "E");
    expect(pieces.join("")).toBe(comment);
    expect(
      pieces.filter((piece) => piece.length > 32_767 || piece.split("\n").length > 254),
    ).toEqual([]);
    expect(columnOf(table, "A")).toEqual(pieces.map(() => "XAA"));
    expect(columnOf(table, "G").join("")).toBe("Noted");
  },
);

test("the sheet has a name that Excel allows", () => {
  expect(partOf(tableOf(), "workbook")).toContain('<sheet name="Comments on CCRR-25"');
});
