import type { Entry } from "../../redline/redline";
import { plainText } from "../../text/plain";
import type { Block, Inline, Tree } from "../../text/tree";
import { inItalics } from "../italics";
import type { Part, Passage, ReasonsPart, RedlinePart, RulePart } from "../publication";
import { blockCode } from "./blocks";
import { footnoteOf, PdfNotes } from "./notes";
import { wordsCode } from "./runs";
import type { PdfSetting } from "./setting";
import { measures } from "./template";
import { call, type Code, literal, sequence } from "./typst";

const newPage = "pagebreak(weak:true)";

export function lineCode(text: string, setting: PdfSetting): Code {
  return call("par", {}, wordsCode(text, setting));
}

function inLanguage(code: Code, { language }: PdfSetting): Code {
  return call("in-language", {}, literal(language), code);
}

const longestCaption = 200;

/** A caption or a lead-in stays on the page of its table or formula. */
function leadsInto({ block }: Entry, next: Passage | undefined): boolean {
  if (block.type !== "paragraph" || next?.type !== "entry") return false;
  const { type } = next.entry.block;
  return (type === "table" || type === "formula") && plainText(block).length < longestCaption;
}

/** A NOC that cites nothing is the marker of the title after it. */
function isBare(passage: Passage | undefined): boolean {
  return passage?.type === "unchanged" && passage.words === "";
}

interface Placing {
  /** Unchanged text keeps in line with marked text, where markers take room from it. */
  readonly gutter?: boolean;
  readonly leads?: boolean;
  /** Its marker is printed even if that is NOC. */
  readonly declared?: boolean;
}

function entryCode(
  { marker, block }: Entry,
  setting: PdfSetting,
  { gutter = false, leads = false, declared = false }: Placing = {},
): Code {
  const bar = marker !== "NOC";
  const code = blockCode(block, setting);
  if (!bar && !gutter && !declared)
    return leads ? call("block", { width: "100%", sticky: true }, code) : code;
  const isHeading = block.type === "heading";
  const named = {
    bar,
    framed: gutter,
    sticky: leads || isHeading,
    above: isHeading ? "1.5em" : undefined,
  };
  return call("margined", named, literal(bar || declared ? marker : ""), code);
}

function redlinePieces(
  { redline, passages, language }: Omit<RedlinePart, "type">,
  outer: PdfSetting,
): Code[] {
  const gutter = Boolean(outer.framed) && redline.marker !== "NOC";
  const own = { ...outer, language: language ?? outer.language, notes: undefined };
  const inNote = { ...own, width: measures.line, size: measures.noteSize, aside: true };
  const notes = new PdfNotes(redline.entries, (entries) =>
    inLanguage(sequence(entries.map((entry) => entryCode(entry, inNote))), own),
  );
  const setting = { ...own, notes, width: own.width - (gutter ? measures.gutter : 0) };
  const isNote = (passage: Passage): boolean =>
    passage.type === "entry" && footnoteOf(passage.entry.block.within) !== undefined;
  const set = (index: number, within: PdfSetting): Code => {
    const passage = passages[index];
    if (passage.type === "entry") {
      const { entry } = passage;
      if (notes.isPlaced(entry)) return "";
      const leads = leadsInto(entry, passages[index + 1]);
      return entryCode(entry, within, { gutter, leads, declared: isBare(passages[index - 1]) });
    }
    if (isBare(passage)) return "";
    const words = call("faint", {}, lineCode(passage.words, within));
    return call("margined", { bar: false, framed: gutter }, '"NOC"', words);
  };
  // Only once every call is set is it known which footnotes have none, and so stay in the text.
  const body = passages.map((passage, index) =>
    isNote(passage) ? undefined : set(index, setting),
  );
  return passages.flatMap((passage, index) => {
    const code = body[index] ?? set(index, { ...setting, notes: undefined });
    const after = passage.type === "entry" ? passage.after : [];
    return [code && inLanguage(code, own), ...after.map((part) => partCode(part, outer))];
  });
}

function treePieces(
  { blocks }: Tree,
  language: RedlinePart["language"],
  setting: PdfSetting,
): Code[] {
  const entries = blocks.map((block): Entry => ({ marker: "NOC", block, before: [], after: [] }));
  const passages = entries.map((entry): Passage => ({ type: "entry", entry, after: [] }));
  return redlinePieces({ redline: { marker: "NOC", entries }, passages, language }, setting);
}

function reasonsCode({ label, tree, language }: ReasonsPart, setting: PdfSetting): Code {
  const { blocks } = inItalics(tree);
  const [first] = blocks;
  const lead: Inline = { type: "text", text: `${label} `, styles: ["strong", "emphasis"] };
  const labelled: Block[] =
    first?.type === "paragraph" && !first.within
      ? blocks.with(0, { ...first, runs: [lead, ...first.runs] })
      : [{ type: "paragraph", runs: [lead] }, ...blocks];
  return sequence(treePieces({ blocks: labelled }, language, setting));
}

function bookmarked(level: number, name: string, code: Code): Code {
  return call("bookmarked", {}, String(level), literal(name), code);
}

function ruleCode({ group, name, title, marker }: RulePart, setting: PdfSetting): Code {
  const { outline } = setting.file;
  outline.text = outline.division + 1;
  const words = sequence([
    call("text", { fill: "accent" }, wordsCode(name, setting)),
    ...(title ? ["h(1em)", wordsCode(title, setting)] : []),
  ]);
  const above = marker ? "0.9em" : "2em";
  const heading = call("title", { size: "1.13em", above }, call("par", {}, words));
  return sequence([
    group ? call("title", { centred: true, above: "2em" }, lineCode(group, setting)) : "",
    marker ? call("title", { above: "2em" }, lineCode(marker, setting)) : "",
    bookmarked(outline.text, title ? `${name} – ${title}` : name, heading),
  ]);
}

function divisionCode(level: number, lines: readonly string[], setting: PdfSetting): Code {
  Object.assign(setting.file.outline, { division: level, text: level });
  const named = {
    size: ["1.45em", "1.2em", "1.05em"][level - 1],
    centred: level < 3,
    above: "1.9em",
    below: level < 3 ? "1.6em" : undefined,
  };
  const title = call("title", named, sequence(lines.map((line) => lineCode(line, setting))));
  return bookmarked(level, lines.join(" – "), title);
}

/** A comment's words move to the next page with its response, where both do not fit on this one. */
function framedCode(parts: readonly Part[], setting: PdfSetting): Code {
  const codes = parts.map((each) => partCode(each, setting));
  const first = parts.findIndex(({ type }) => type === "response");
  if (first <= 0) return sequence(codes);
  const words = call("block", { width: "100%", sticky: true }, sequence(codes.slice(0, first)));
  return sequence([words, ...codes.slice(first)]);
}

/** A long document may be divided between any two of these. */
export function partPieces(part: Part, setting: PdfSetting): Code[] {
  if (part.type === "text") return treePieces(part.tree, part.language, setting);
  return part.type === "redline" ? redlinePieces(part, setting) : [partCode(part, setting)];
}

export function isHeadingCode(piece: Code): boolean {
  return piece.includes("bookmarked(");
}

function partCode(part: Part, setting: PdfSetting): Code {
  switch (part.type) {
    case "heading":
      return sequence([
        part.newPage ? newPage : "",
        divisionCode(part.level, [part.text], setting),
      ]);
    case "annex": {
      const lines = part.title ? [part.number, part.title] : [part.number];
      return sequence([newPage, divisionCode(2, lines, setting)]);
    }
    case "rule":
      return ruleCode(part, setting);
    case "text":
    case "redline":
      return sequence(partPieces(part, setting));
    case "reasons":
      return reasonsCode(part, setting);
    case "comment":
    case "response": {
      const width = setting.width - 2 * measures.frame;
      const inner = { ...setting, width, framed: true, aside: true };
      const body = framedCode(part.parts, inner);
      const response = part.type === "response";
      return call("framed", { response }, lineCode(part.heading, inner), body);
    }
    case "facts": {
      const inner = { ...setting, width: setting.width / 2 };
      const cells = part.facts.flatMap(({ name, value }) => [
        call("strong", {}, lineCode(name, inner)),
        lineCode(value, inner),
      ]);
      return call("facts", {}, ...cells);
    }
    case "notice":
      return call(part.caveat ? "caveat" : "emph", {}, lineCode(part.text, setting));
  }
}
