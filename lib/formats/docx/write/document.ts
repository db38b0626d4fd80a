import { directionOf } from "../../../text/language";
import type { Publication } from "../../publication";
import { spellingsXml } from "../spellings";
import { joined } from "./blocks";
import { packageOf, type WordPart } from "./package";
import { paragraphXml } from "./paragraph";
import { letterheadXml, partsXml } from "./parts";
import { WordFile, type WordSetting } from "./setting";
import { page, stylesXml, textWidth } from "./styles";
import { textXml } from "./text";
import { element, group, xmlFile } from "./xml";

const pageNumber = '<w:fldSimple w:instr=" PAGE "><w:r><w:t>1</w:t></w:r></w:fldSimple>';

function headerOf(name: string, runningHead: string | undefined, setting: WordSetting): WordPart {
  const { headNotes = [] } = setting.file.publication;
  const first =
    runningHead === undefined ? "" : textXml(`${runningHead}\t`, {}, setting) + pageNumber;
  const notes = headNotes.map((note) => textXml(note, { styles: ["emphasis"] }, setting));
  const lines = [first, ...notes].map((line) => paragraphXml({ style: "header" }, line, setting));
  return { kind: "header", name, xml: xmlFile("w:hdr", lines.join("")) };
}

function sectionXml(headers: readonly WordPart[], { file, language }: WordSetting): string {
  const references = headers.map(({ name }, index) =>
    element("w:headerReference", {
      "w:type": index === 0 ? "default" : "first",
      "r:id": file.ofBody.add({ type: "header", target: name }),
    }),
  );
  const { width, height, top, side } = page;
  const margins = {
    top,
    right: side,
    bottom: side,
    left: side,
    header: 720,
    footer: 720,
    gutter: 0,
  };
  return group(
    "w:sectPr",
    references.join("") +
      element("w:pgSz", { "w:w": width, "w:h": height }) +
      element(
        "w:pgMar",
        Object.fromEntries(Object.entries(margins).map(([name, size]) => [`w:${name}`, size])),
      ) +
      (headers.length > 1 ? "<w:titlePg/>" : "") +
      (directionOf(language) === "rtl" ? "<w:bidi/>" : ""),
  );
}

const separators = [
  { id: -1, type: "separator" },
  { id: 0, type: "continuationSeparator" },
];

function footnotesXml({ footnotes }: WordFile): string {
  const lines = separators.map(({ id, type }) =>
    element("w:footnote", { "w:type": type, "w:id": id }, `<w:p><w:r><w:${type}/></w:r></w:p>`),
  );
  const notes = footnotes.map((xml, index) =>
    element("w:footnote", { "w:id": index + 1 }, xml || "<w:p/>"),
  );
  return xmlFile("w:footnotes", [...lines, ...notes].join(""));
}

function settingsXml({ publication: { tracking }, formulas }: WordFile): string {
  const lines = separators.map(({ id }) => element("w:footnote", { "w:id": id }));
  const current = element("w:compatSetting", {
    "w:name": "compatibilityMode",
    "w:uri": "http://schemas.microsoft.com/office/word",
    "w:val": 15,
  });
  return xmlFile(
    "w:settings",
    (tracking ? "<w:trackRevisions/>" : "") +
      group("w:footnotePr", lines.join("")) +
      group("w:compat", current) +
      spellingsXml([...formulas.inBody, ...formulas.inFootnotes]),
  );
}

/** A publication as a Word file in the house style, with its changes tracked. */
export function writeWord(publication: Publication): Uint8Array {
  const { language, author, letterhead, runningHead, parts } = publication;
  const file = new WordFile(publication);
  const setting = { file, language, author, width: textWidth };
  const headers = [headerOf("header1.xml", runningHead, setting)];
  if (letterhead) headers.push(headerOf("header2.xml", undefined, setting));
  const opening = letterhead ? letterheadXml(letterhead, setting) : "";
  const content = joined([opening, partsXml(parts, setting)], true) || "<w:p/>";
  const body = xmlFile("w:document", group("w:body", content + sectionXml(headers, setting)));
  return packageOf(file, body, [
    { kind: "styles", name: "styles.xml", xml: stylesXml(language) },
    { kind: "settings", name: "settings.xml", xml: settingsXml(file) },
    { kind: "footnotes", name: "footnotes.xml", xml: footnotesXml(file) },
    ...headers,
  ]);
}
