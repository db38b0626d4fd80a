import { Footnotes, type StyledText } from "../../formats/styled-text";
import { withNotesNamed } from "../../text/notes";
import { noteOf, plainText, runsOf } from "../../text/plain";
import type { Block } from "../../text/tree";
import { isRulesTitle } from "../cues";
import {
  describesRule,
  idFromTitle,
  idOfScope,
  idWithin,
  type RulesDivision,
  scopeAfter,
} from "../scope";
import { type Head, Heads, isChangeTagText, isDivision, type Line, lineOf } from "./heads";

/** A stretch of a rulebook. Together, the pieces hold every block of the file, in order. */
export interface RulebookPiece {
  /** Empty for what is no Rule: the pages before the first one, or the title of a division. */
  readonly id: string;
  readonly title: string;
  /** The lines that gave the id and the title, which are no part of a Rule's text. */
  readonly head: readonly Block[];
  readonly body: readonly Block[];
  /** The footnotes that it calls. Their names are unique in the whole file. */
  readonly notes: readonly Block[];
}

interface Section {
  readonly head?: Head;
  readonly isDivision?: boolean;
  readonly lines: Line[];
}

function isTitle({ text, standsOut, block }: Line): boolean {
  return text !== "" && !/^\d/.test(text) && (standsOut || !/[.:;。]$/.test(text)) && !block.within;
}

function sectionsOf(lines: readonly Line[]): { sections: Section[]; areStyled: boolean } {
  const heads = new Heads(lines);
  const sections: Section[] = [];
  let titlesOnly = false;
  for (const line of lines) {
    const head = heads.next(line);
    const last = sections.at(-1);
    const divides = !head && isDivision(line) && (!heads.areStyled || /no$/.test(line.style));
    if (divides) heads.restart();
    const opensAgain =
      titlesOnly &&
      isRulesTitle(line.text) &&
      last?.lines.slice(-4).some(({ text }) => isRulesTitle(text));
    if (!last || head || (divides && (!titlesOnly || opensAgain))) {
      sections.push({ head, isDivision: divides, lines: [line] });
      titlesOnly = divides;
    } else {
      last.lines.push(line);
      titlesOnly &&= divides || isTitle(line);
    }
  }
  return { sections, areStyled: heads.areStyled };
}

/** A line that holds more than words, such as a footnote's call, stays in the text as well. */
function isOnlyWords({ block }: Line): boolean {
  return runsOf(block).every(({ type }) => type === "text" || type === "lineBreak");
}

type Split = Omit<RulebookPiece, "notes">;

function split(id: string, title: string, lines: readonly Line[], headLength: number): Split {
  const taken = lines.slice(0, headLength).every(isOnlyWords) ? headLength : 0;
  const blocks = lines.map(({ block }) => block);
  return { id, title, head: blocks.slice(0, taken), body: blocks.slice(taken) };
}

function ruleOf({ id, title }: Head, lines: readonly Line[], scope: RulesDivision): Split {
  const rule = idWithin(scope, id);
  if (title)
    return isChangeTagText(title) ? split(rule, "", lines, 0) : split(rule, title, lines, 1);
  const next = lines.at(1);
  const isTitled =
    next && (next.style === "arttitle" || (next.standsOut && isRulesTitle(next.text)));
  let length = isTitled ? 2 : 1;
  // Our own Word files go on with the date from which the Rule applies, and its notice.
  while (lines[0].style === "ruleno" && /^(?:note|caveat)$/.test(lines.at(length)?.style ?? ""))
    length++;
  return split(rule, isTitled ? next.text : "", lines, length);
}

/** A division with text of its own is a Rule too, such as that on receivability. */
function divisionOf(
  lines: readonly Line[],
  titles: readonly string[],
  scope: RulesDivision,
): Split {
  if (titles.length === lines.length) return split("", "", lines, 0);
  const whole = titles.join(" ");
  const id = idOfScope(scope) ?? idFromTitle(whole);
  const title =
    isRulesTitle(whole) && describesRule(whole) ? whole : titles.findLast(describesRule);
  return split(id, title ?? "", lines, 0);
}

function withDistinctIds(pieces: readonly Split[]): Split[] {
  const counts = new Map<string, number>();
  return pieces.map((piece) => {
    const count = (counts.get(piece.id) ?? 0) + 1;
    counts.set(piece.id, count);
    return piece.id && count > 1 ? { ...piece, id: `${piece.id} (${count})` } : piece;
  });
}

/** Splits a file of many Rules at their numbers, and at the titles of Parts and Articles. */
export function splitRulebook(text: StyledText): RulebookPiece[] {
  const lines = text.blocks.flatMap((block, index) =>
    text.origins[index].isAtFoot ? [] : lineOf(block, text.origins[index].style),
  );
  const { sections, areStyled } = sectionsOf(lines);
  const hasRules = sections.some(({ head }) => head);
  let scope: RulesDivision = {};
  const pieces = sections.map((section) => {
    if (section.head) return ruleOf(section.head, section.lines, areStyled ? {} : scope);
    if (!section.isDivision || areStyled) return split("", "", section.lines, 0);
    const end = section.lines.findIndex((line) => !isTitle(line));
    const titles = section.lines.slice(0, end < 0 ? undefined : end).map((line) => line.text);
    scope = scopeAfter(titles, scope);
    const isRule = hasRules || titles.some(isRulesTitle);
    return isRule ? divisionOf(section.lines, titles, scope) : split("", "", section.lines, 0);
  });
  const footnotes = new Footnotes(text);
  return withDistinctIds(pieces).map((piece) => {
    const notes = footnotes.calledIn(piece.body).flatMap((name) => footnotes.textOf(name));
    return { ...piece, notes };
  });
}

export function pieceWords({ head, body }: RulebookPiece): string {
  return [...head, ...body].map(plainText).join(" ").replace(/\s+/g, " ").trim();
}

/** One Rule's text from its pieces, each footnote under its own sign unless another has that. */
export function joinPieces(
  pieces: readonly RulebookPiece[],
  signs: ReadonlyMap<string, string>,
): Block[] {
  const notes = [...new Set(pieces.flatMap((piece) => piece.notes))];
  const text = pieces.flatMap(({ head, body }, index) => (index > 0 ? [...head, ...body] : body));
  const names = new Set([...notes, ...text].flatMap((block) => noteOf(block) ?? []));
  const taken = new Set(names);
  const renamed = new Map<string, string>();
  for (const name of names) {
    const sign = signs.get(name) ?? name;
    if (!taken.has(sign)) renamed.set(name, sign);
    taken.add(sign);
  }
  return [...text, ...notes].map((block) =>
    withNotesNamed(block, (name) => renamed.get(name) ?? name),
  );
}
