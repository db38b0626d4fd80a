import { strToU8, zipSync } from "fflate";
import { directionOf, type Language } from "../../text/language";
import { element, escapeXml, xmlDocument } from "../xml";

const columns = [
  { name: "administration", width: 24 },
  { name: "rule", width: 12 },
  { name: "provision", width: 18 },
  { name: "type", width: 14 },
  { name: "comment", width: 70 },
  { name: "proposedChange", width: 70 },
  { name: "response", width: 50 },
] as const;

/** One comment, or the headings, as plain text. */
export type CommentRow = Readonly<Record<(typeof columns)[number]["name"], string>>;

export interface CommentTable {
  /** The name of the sheet. */
  readonly title: string;
  readonly language: Language;
  readonly headings: CommentRow;
  readonly rows: readonly CommentRow[];
}

/** Excel's limits on one cell. */
const limits = { characters: 32_767, lines: 254 } as const;

/** The columns before these say whose comment it is, and are repeated where it takes several rows. */
const firstLongColumn = 4;

const schemas = "http://schemas.openxmlformats.org";
const main = `${schemas}/spreadsheetml/2006/main`;
const relationships = `${schemas}/officeDocument/2006/relationships`;

/** In pieces that each fit a cell and that join to the text again. It is cut after a space if it can be. */
function piecesOf(text: string): string[] {
  const lines = text.slice(0, limits.characters).split("\n").slice(0, limits.lines).join("\n");
  if (lines.length === text.length) return [text];
  const space = Math.max(lines.lastIndexOf(" "), lines.lastIndexOf("\n")) + 1;
  const end = space > lines.length / 2 ? space : lines.replace(/\p{Cs}$/u, "").length;
  return [text.slice(0, end), ...piecesOf(text.slice(end))];
}

function linesOf(row: CommentRow): string[][] {
  const cells = columns.map(({ name }) => piecesOf(row[name]));
  const count = Math.max(...cells.map(({ length }) => length));
  return Array.from({ length: count }, (_, line) =>
    cells.map((pieces, at) => pieces[line] ?? (at < firstLongColumn ? pieces[0] : "")),
  );
}

/** Excel reads `_x0041_` as `A`, and has no other way to hold a control character. */
function textXml(text: string): string {
  const escaped = text.replace(/_(?=x[\da-f]{4}_)|[^\P{Cc}\n\t]/giu, (character) => {
    return `_x${character.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`;
  });
  return element("t", { "xml:space": "preserve" }, escapeXml(escaped));
}

function letterOf(column: number): string {
  return String.fromCharCode(65 + column);
}

function sheetXml(lines: readonly string[][], language: Language): string {
  const rows = lines.map((cells, row) => {
    const xml = cells.map((text, column) => {
      const attributes = { r: letterOf(column) + (row + 1), s: row === 0 ? 2 : 1, t: "inlineStr" };
      return element("c", attributes, element("is", {}, textXml(text)));
    });
    return element("row", { r: row + 1 }, xml.join(""));
  });
  const widths = columns.map(({ width }, at) =>
    element("col", { min: at + 1, max: at + 1, width, customWidth: 1 }),
  );
  const pane = { ySplit: 1, topLeftCell: "A2", activePane: "bottomLeft", state: "frozen" };
  const view = { rightToLeft: directionOf(language) === "rtl" && 1, workbookViewId: 0 };
  const range = `A1:${letterOf(columns.length - 1)}${lines.length}`;
  const content = [
    '<sheetPr><pageSetUpPr fitToPage="1"/></sheetPr>',
    element("sheetViews", {}, element("sheetView", view, element("pane", pane))),
    element("cols", {}, widths.join("")),
    element("sheetData", {}, rows.join("")),
    element("autoFilter", { ref: range }),
    '<pageSetup paperSize="9" orientation="landscape" fitToHeight="0"/>',
    element("ignoredErrors", {}, element("ignoredError", { sqref: range, numberStoredAsText: 1 })),
  ];
  return xmlDocument("worksheet", content.join(""), { xmlns: main });
}

/** Number format 49 is text, so that `=1+1` stays text even when its cell is edited. */
function stylesXml(): string {
  const font = '<sz val="11"/><name val="Calibri"/>';
  const wrapped = '<alignment vertical="top" wrapText="1"/>';
  const text = { numFmtId: 49, xfId: 0, applyNumberFormat: 1, applyAlignment: 1 };
  const content = [
    `<fonts><font>${font}</font><font><b/>${font}</font></fonts>`,
    '<fills><fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill>',
    '<fill><patternFill patternType="solid"><fgColor rgb="FFDCE6F1"/></patternFill></fill></fills>',
    "<borders><border><left/><right/><top/><bottom/><diagonal/></border></borders>",
    '<cellStyleXfs><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>',
    '<cellXfs><xf numFmtId="0" fontId="0" fillId="0" borderId="0" xfId="0"/>',
    element("xf", { ...text, fontId: 0, fillId: 0, borderId: 0 }, wrapped),
    element(
      "xf",
      { ...text, fontId: 1, fillId: 2, borderId: 0, applyFont: 1, applyFill: 1 },
      wrapped,
    ),
    "</cellXfs>",
  ];
  return xmlDocument("styleSheet", content.join(""), { xmlns: main });
}

function workbookXml(title: string, rows: number): string {
  const allowed = [...title.replace(/[\\/?*[\]:'\p{Cc}]/gu, "-")].slice(0, 31).join("");
  const name = allowed.trim() || "1";
  const defined = (kind: string, range: string, hidden?: 1): string =>
    element(
      "definedName",
      { name: `_xlnm.${kind}`, localSheetId: 0, hidden },
      escapeXml(`'${name}'!${range}`),
    );
  const names =
    defined("_FilterDatabase", `$A$1:$${letterOf(columns.length - 1)}$${rows}`, 1) +
    defined("Print_Titles", "$1:$1");
  const content =
    "<bookViews><workbookView/></bookViews>" +
    element("sheets", {}, element("sheet", { name, sheetId: 1, "r:id": "rId1" })) +
    element("definedNames", {}, names);
  return xmlDocument("workbook", content, { xmlns: main, "xmlns:r": relationships });
}

function relationshipsXml(targets: Readonly<Record<string, string>>): string {
  const each = Object.entries(targets).map(([type, Target], index) =>
    element("Relationship", { Id: `rId${index + 1}`, Type: `${relationships}/${type}`, Target }),
  );
  return xmlDocument("Relationships", each.join(""), {
    xmlns: `${schemas}/package/2006/relationships`,
  });
}

function contentTypesXml(): string {
  const office = "application/vnd.openxmlformats";
  const parts = { workbook: "sheet.main", "worksheets/sheet1": "worksheet", styles: "styles" };
  const types = [
    element("Default", { Extension: "rels", ContentType: `${office}-package.relationships+xml` }),
    ...Object.entries(parts).map(([name, type]) =>
      element("Override", {
        PartName: `/xl/${name}.xml`,
        ContentType: `${office}-officedocument.spreadsheetml.${type}+xml`,
      }),
    ),
  ];
  return xmlDocument("Types", types.join(""), { xmlns: `${schemas}/package/2006/content-types` });
}

/** A comment too long for a cell goes on in the rows below it. */
export function writeCommentTable({ title, language, headings, rows }: CommentTable): Uint8Array {
  const lines = [headings, ...rows].flatMap(linesOf);
  const files = {
    "[Content_Types].xml": contentTypesXml(),
    "_rels/.rels": relationshipsXml({ officeDocument: "xl/workbook.xml" }),
    "xl/workbook.xml": workbookXml(title, lines.length),
    "xl/_rels/workbook.xml.rels": relationshipsXml({
      worksheet: "worksheets/sheet1.xml",
      styles: "styles.xml",
    }),
    "xl/styles.xml": stylesXml(),
    "xl/worksheets/sheet1.xml": sheetXml(lines, language),
  };
  return zipSync(
    Object.fromEntries(Object.entries(files).map(([name, xml]) => [name, strToU8(xml)])),
  );
}
