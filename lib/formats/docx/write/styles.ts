import type { Language } from "../../../text/language";
import { element, group, property, xmlFile } from "./xml";

/** In twips, on A4. */
export const page = { width: 11906, height: 16838, side: 1134, top: 1418 } as const;

export const textWidth = page.width - 2 * page.side;

/** The house tab stops. Each level of a list hangs between two of them. */
export const tabStops = [794, 1191, 1588, 1985] as const;

const languageTags: Readonly<Record<Language, string>> = {
  ar: "ar-SA",
  zh: "zh-CN",
  en: "en-GB",
  fr: "fr-FR",
  ru: "ru-RU",
  es: "es-ES",
};

interface Look {
  readonly basedOn?: string;
  readonly keep?: boolean;
  readonly border?: readonly string[];
  readonly tabs?: readonly (readonly [kind: string, position: number])[];
  readonly before?: number;
  readonly after?: number;
  readonly indent?: number;
  readonly hanging?: number;
  readonly align?: "center" | "right";
  readonly outline?: number;
  readonly font?: string;
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly caps?: boolean;
  readonly points?: number;
  readonly raised?: boolean;
  readonly link?: boolean;
  readonly underlined?: boolean;
  readonly struck?: boolean;
}

const heading = { keep: true, bold: true, before: 200, indent: 794, hanging: 794 } as const;
const title = { keep: true, align: "center", points: 14 } as const;
const toMargin = [
  ...tabStops.map((stop) => ["clear", stop] as const),
  ["right", textWidth],
] as const;
const cell = { before: 40, after: 40, points: 10, tabs: [["left", 284]] } as const;
const code = { font: "Courier New" } as const;
const box = ["top", "left", "bottom", "right"];

/** By name. ITU's own come first. */
const paragraphStyles = {
  Proposal: { keep: true, bold: true, before: 240 },
  Reasons: {},
  Annex_No: { ...title, caps: true, before: 480, after: 80, outline: 0 },
  Annex_title: { ...title, bold: true, before: 240, after: 280 },
  Art_No: { ...title, before: 480 },
  Art_title: { ...title, bold: true, before: 240 },
  Part_No: { ...title, caps: true, before: 480, after: 80, outline: 0 },
  enumlev1: { before: 80, indent: 794, hanging: 794 },
  enumlev2: { before: 80, indent: 1191, hanging: 397 },
  enumlev3: { before: 80, indent: 1588, hanging: 397 },
  enumlev4: { before: 80, indent: 1985, hanging: 397 },
  enumlev5: { before: 80, indent: 2382, hanging: 397 },
  enumlev6: { before: 80, indent: 2779, hanging: 397 },
  // An item known by its letter, which needs no dash. The style alone says that it is an item.
  enumlev1_letter: { basedOn: "enumlev1" },
  enumlev2_letter: { basedOn: "enumlev2" },
  enumlev3_letter: { basedOn: "enumlev3" },
  Heading_b: { keep: true, bold: true, before: 160 },
  Note: { before: 80, points: 11 },
  // A footnote that no call in the body carries to the foot of a page.
  Note_text: { basedOn: "Note" },
  Equation: { align: "center" },
  Equation_legend: { before: 80, indent: 1985, hanging: 1985 },
  Table_head: { ...cell, keep: true, bold: true, align: "center", before: 80, after: 80 },
  Table_text: cell,
  Table_legend: cell,
  Rule_No: { keep: true, bold: true, before: 240, border: ["bottom"], outline: 0 },
  Letterhead: { bold: true, points: 16, border: ["bottom"], before: 0, after: 240 },
  Subject: {
    bold: true,
    before: 360,
    after: 360,
    indent: 1191,
    hanging: 1191,
    tabs: [["clear", 794]],
  },
  Caveat: { points: 11, italic: true, border: box, after: 120 },
  Unchanged: { before: 160, bold: true },
  Title: { ...title, bold: true, points: 16, before: 240, after: 240 },
  "heading 1": { ...heading, before: 360, points: 14, outline: 0 },
  "heading 2": { ...heading, before: 280, outline: 1 },
  "heading 3": { ...heading, outline: 2 },
  "heading 4": { ...heading, outline: 3 },
  "heading 5": { ...heading, outline: 4 },
  "heading 6": { ...heading, outline: 5 },
  Quote: { indent: 794 },
  Code: { ...code, points: 10 },
  "footnote text": { before: 60, points: 10, tabs: [["left", 284]] },
  header: { before: 0, points: 9, tabs: toMargin },
} as const satisfies Record<string, Look>;

const characterStyles = {
  Art_ref: {},
  "footnote reference": { raised: true },
  // The sign that opens a `Note_text`, and a call for which Word has no footnote.
  Note_sign: { raised: true },
  Note_call: { raised: true },
  Hyperlink: { link: true },
  "Verbatim Char": code,
  Change_tag: { points: 8 },
  // Set directly, these lines would be taken for changes marked by hand.
  Text_underlined: { underlined: true },
  Text_struck: { struck: true },
  Text_underlined_struck: { underlined: true, struck: true },
  Code_underlined: { ...code, underlined: true },
  Code_struck: { ...code, struck: true },
  Code_underlined_struck: { ...code, underlined: true, struck: true },
} as const satisfies Record<string, Look>;

export type StyleName = keyof typeof paragraphStyles | keyof typeof characterStyles;

/** As Word derives them: `Annex_No` is `AnnexNo`, and `heading 1` is `Heading1`. */
export function styleId(name: StyleName): string {
  if (name.startsWith("enumlev")) return name.replace("_", "");
  return name
    .replace(/(?:^| )(.)/g, (_, letter: string) => letter.toUpperCase())
    .replaceAll("_", "");
}

export function borders(sides: readonly string[], space: number): string {
  const line = { "w:val": "single", "w:sz": 4, "w:space": space, "w:color": "auto" };
  return sides.map((side) => element(`w:${side}`, line)).join("");
}

function paragraphLook(look: Look): string {
  const { keep, border = [], tabs = [], before, after, indent, hanging, align, outline } = look;
  const stops = tabs.map(([kind, at]) => element("w:tab", { "w:val": kind, "w:pos": at }));
  return group(
    "w:pPr",
    (keep ? "<w:keepNext/><w:keepLines/>" : "") +
      group("w:pBdr", borders(border, 3)) +
      group("w:tabs", stops.join("")) +
      (before === undefined && after === undefined
        ? ""
        : element("w:spacing", { "w:before": before, "w:after": after })) +
      (indent ? element("w:ind", { "w:left": indent, "w:hanging": hanging }) : "") +
      property("w:jc", align) +
      property("w:outlineLvl", outline),
  );
}

function runLook(look: Look): string {
  const { font, bold, italic, caps, link, points, raised, underlined, struck } = look;
  return group(
    "w:rPr",
    (font ? element("w:rFonts", { "w:ascii": font, "w:hAnsi": font }) : "") +
      (bold ? "<w:b/><w:bCs/>" : "") +
      (italic ? "<w:i/><w:iCs/>" : "") +
      (caps ? "<w:caps/>" : "") +
      (struck ? "<w:strike/>" : "") +
      property("w:color", link && "0B4F9E") +
      (points ? property("w:sz", points * 2) + property("w:szCs", points * 2) : "") +
      property("w:u", underlined && "single") +
      property("w:vertAlign", raised && "superscript"),
  );
}

function style(type: "paragraph" | "character", [name, look]: [string, Look]): string {
  const basedOn = property("w:basedOn", type === "paragraph" && (look.basedOn ?? "Normal"));
  const next = property("w:next", look.keep && name !== "Table_head" && "Normal");
  const content = `${property("w:name", name)}${basedOn}${next}<w:qFormat/>`;
  const attributes = { "w:type": type, "w:styleId": styleId(name as StyleName) };
  return element("w:style", attributes, content + paragraphLook(look) + runLook(look));
}

export function languageXml(language: Language): string {
  const script = language === "ar" ? "w:bidi" : language === "zh" ? "w:eastAsia" : "w:val";
  return element("w:lang", { [script]: languageTags[language] });
}

export function stylesXml(language: Language): string {
  const serif = "Times New Roman";
  const fonts = { "w:ascii": serif, "w:hAnsi": serif, "w:eastAsia": "SimSun", "w:cs": serif };
  const size = property("w:sz", 24) + property("w:szCs", 24);
  const defaults = group("w:rPr", element("w:rFonts", fonts) + size + languageXml(language));
  const normal = element(
    "w:style",
    { "w:type": "paragraph", "w:default": 1, "w:styleId": "Normal" },
    `${property("w:name", "Normal")}<w:qFormat/>` +
      paragraphLook({ before: 120, tabs: tabStops.map((stop) => ["left", stop]) }),
  );
  return xmlFile(
    "w:styles",
    group("w:docDefaults", `${group("w:rPrDefault", defaults)}<w:pPrDefault/>`) +
      normal +
      Object.entries(paragraphStyles)
        .map((each) => style("paragraph", each))
        .join("") +
      Object.entries(characterStyles)
        .map((each) => style("character", each))
        .join(""),
  );
}
