import type { Block, Inline, Style } from "../../../text/tree";
import { inItalics } from "../../italics";
import type {
  CommentPart,
  FactsPart,
  Letterhead,
  Part,
  ReasonsPart,
  RulePart,
} from "../../publication";
import { type BlockSurroundings, blocksXml, joined } from "./blocks";
import { markerXml } from "./markers";
import { WordNotes } from "./notes";
import { type Format, paragraphXml } from "./paragraph";
import { redlineXml } from "./redline";
import type { WordSetting } from "./setting";
import { framed } from "./tables";
import { textXml } from "./text";

function line(
  text: string | undefined,
  format: Format,
  setting: WordSetting,
  styles?: Style[],
): string {
  return text ? paragraphXml(format, textXml(text, { styles }, setting), setting) : "";
}

function treeXml(
  blocks: readonly Block[],
  setting: WordSetting,
  around?: BlockSurroundings,
): string {
  const notes = new WordNotes(blocks, blocks, setting.file);
  const inBody = blocks.flatMap((block) => notes.leftInBody(block));
  return blocksXml(inBody, { ...setting, notes }, around);
}

function reasonsXml({ label, tree, language }: ReasonsPart, setting: WordSetting): string {
  const lead: Inline[] = [{ type: "text", text: label, styles: ["strong", "emphasis"] }];
  const [first, ...rest] = inItalics(tree).blocks;
  const blocks: Block[] =
    first?.type === "paragraph" && !first.within
      ? [{ ...first, runs: [...lead, { type: "text", text: "\t" }, ...first.runs] }, ...rest]
      : [{ type: "paragraph", runs: lead }, ...inItalics(tree).blocks];
  return treeXml(
    blocks,
    { ...setting, language: language ?? setting.language },
    { style: "Reasons" },
  );
}

function ruleXml({ group, name, title, marker }: RulePart, setting: WordSetting): string {
  const number = line(name, { style: "Rule_No" }, setting);
  const heading = line(group, { style: "Art_No" }, setting);
  if (!marker) return heading + number + line(title, { style: "Art_title" }, setting);
  return (
    heading + line(title, { style: "Art_title" }, setting) + markerXml(marker, setting) + number
  );
}

function commentXml({ heading, parts }: CommentPart, setting: WordSetting): string {
  return joined([line(heading, { style: "Heading_b" }, setting), partsXml(parts, setting)], true);
}

/** How much narrower than the text a comment's frame is, and its words than the frame. */
const inset = 400;

/** Word cuts off a row that may not be split and is taller than a page, so this errs on the long side. */
function fitsOnPage(content: string): boolean {
  if (/<(?:w:tbl|w:drawing|m:oMathPara)[ >]/.test(content)) return false;
  const breaks = content.match(/<\/w:p>|<w:br\/>/g)?.length ?? 0;
  const charactersPerLine = 35;
  return 1.5 * breaks + content.replace(/<[^>]*>/g, "").length / charactersPerLine < 40;
}

function framedCommentXml(comment: CommentPart, setting: WordSetting): string {
  const width = setting.width - inset;
  const content = commentXml(comment, { ...setting, width: width - inset });
  const shade = '<w:tcPr><w:shd w:val="clear" w:color="auto" w:fill="F3F5F8"/></w:tcPr>';
  // On one page, a response cannot be taken for that to another comment.
  const whole = fitsOnPage(content) ? "<w:trPr><w:cantSplit/></w:trPr>" : "";
  const row = `<w:tr>${whole}<w:tc>${shade}${content}</w:tc></w:tr>`;
  return framed(row, [width], ["top", "left", "bottom", "right"], setting);
}

/** Among Arabic, a sentence in another script runs its own way, or its full stop would open its last line. */
function valueXml(value: string, setting: WordSetting): string {
  const isForeign = setting.language === "ar" && !/\p{sc=Arabic}/u.test(value);
  if (!isForeign) return line(value, {}, setting);
  return line(value, { align: "right" }, { ...setting, language: "en" });
}

function factsXml({ facts }: FactsPart, setting: WordSetting): string {
  const names = Math.round(setting.width * 0.3);
  const rows = facts.map(({ name, value }) => {
    const cells = [line(name, {}, setting, ["strong"]), valueXml(value, setting)];
    return `<w:tr>${cells.map((cell) => `<w:tc>${cell || "<w:p/>"}</w:tc>`).join("")}</w:tr>`;
  });
  return rows.length > 0 ? framed(rows.join(""), [names, setting.width - names], [], setting) : "";
}

const headingStyles = { 1: "Title", 2: "Part_No", 3: "Heading_b" } as const;

type Handlers = {
  [Type in Part["type"]]: (part: Part & { type: Type }, setting: WordSetting) => string;
};

const handlers: Handlers = {
  heading: ({ text, level, newPage }, setting) =>
    line(text, { style: headingStyles[level], newPage }, setting),
  annex: ({ number, title }, setting) =>
    line(number, { style: "Annex_No", newPage: true }, setting) +
    line(title, { style: "Annex_title" }, setting),
  rule: ruleXml,
  text: ({ tree, language }, setting) =>
    treeXml(tree.blocks, { ...setting, language: language ?? setting.language }),
  redline: (part, setting) => redlineXml(part, setting, partsXml),
  reasons: reasonsXml,
  comment: framedCommentXml,
  response: commentXml,
  facts: factsXml,
  notice: ({ text, caveat }, setting) => line(text, { style: caveat ? "Caveat" : "Note" }, setting),
};

export function partsXml(parts: readonly Part[], setting: WordSetting): string {
  return joined(
    parts.map((part) =>
      (handlers[part.type] as (part: Part, setting: WordSetting) => string)(part, setting),
    ),
  );
}

export function letterheadXml(
  { issuer, reference, date, addressee, subject }: Letterhead,
  setting: WordSetting,
): string {
  return [
    line(issuer, { style: "Letterhead" }, setting),
    line(reference, {}, setting, ["strong"]),
    line(date, { align: "right" }, setting),
    line(addressee, {}, setting, ["strong"]),
    line(subject && `${subject.name}\t${subject.value}`, { style: "Subject" }, setting),
  ].join("");
}
