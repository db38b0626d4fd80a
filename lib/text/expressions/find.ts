import type { Span } from "../citations/citation";
import { fold } from "../citations/fold";
import { sentencesIn } from "../sentences";
import { figurePattern, link, measure, operatorPattern, ranges, termPattern } from "./vocabulary";

interface Word extends Span {
  readonly text: string;
  readonly kind: "figure" | "term" | "link" | "other";
}

const word = /\p{N}+(?:[.,]\p{N}+)*[A-Za-z]*|(?:(?!\p{sc=Han})[\p{L}\p{M}])+|\S/gu;
const han = /\p{sc=Han}/u;

/** How many other words may stand inside an expression, and between the two ends of a range. */
const slack = { expression: 1, range: 6 };
const longestGap = 24;

/** Chinese has no spaces, and most of its words have two characters. */
export function weightOf(token: string): number {
  return han.test(token) ? 0.5 : 1;
}

function kindOf(text: string): Word["kind"] {
  if (figurePattern.test(text)) return "figure";
  if (link.test(text)) return "link";
  return measure.test(text) || termPattern.test(text) ? "term" : "other";
}

function wordsOfSentence(original: string, { start, end }: Span): Word[] {
  const { text, offsets } = fold(original.slice(start, end));
  const matches = [...text.matchAll(word)];
  // As printed, since folding makes a hyphen of a minus sign.
  const operators = matches.map(({ index }) =>
    operatorPattern.test(original[start + offsets[index]]),
  );
  return matches.map(({ 0: found, index }, place) => {
    const kind = operators[place] ? "figure" : kindOf(found);
    const isVariable = kind === "other" && (operators[place - 1] || operators[place + 1]);
    return {
      start: start + offsets[index],
      end: start + (offsets[index + found.length] ?? end - start),
      text: found,
      kind: isVariable ? "term" : kind,
    };
  });
}

/** Whether an expression goes on after a gap. `lead` is the words before it. */
function bridges(lead: readonly Word[], gap: readonly Word[]): boolean {
  const has = (words: readonly Word[], pattern: RegExp): boolean =>
    words.some(({ text }) => pattern.test(text));
  const others = gap.reduce(
    (sum, { kind, text }) => sum + (kind === "other" ? weightOf(text) : 0),
    0,
  );
  if (has(gap, /[;؛:]/)) return false;
  if (has(gap, /[,、]/)) return others === 0;
  const isRange = ranges.some(([opens, closes]) => has(lead, opens) && has(gap.slice(-3), closes));
  return others <= (isRange ? slack.range : slack.expression);
}

function expressionsAmong(words: readonly Word[]): Span[] {
  const found: { first: number; last: number; hasFigure: boolean }[] = [];
  words.forEach(({ kind }, index) => {
    if (kind !== "figure" && kind !== "term") return;
    const open = found.at(-1);
    const goesOn =
      open &&
      index - open.last <= longestGap &&
      bridges(
        words.slice(Math.max(open.first - 3, 0), open.first),
        words.slice(open.last + 1, index),
      );
    if (goesOn) {
      open.last = index;
      open.hasFigure ||= kind === "figure";
    } else found.push({ first: index, last: index, hasFigure: kind === "figure" });
  });
  return found
    .filter(({ hasFigure }) => hasFigure)
    .map(({ first, last }) => ({ start: words[first].start, end: words[last].end }));
}

/**
 * The stretches of a text that mean one thing only as a whole: a quantity, date, range, reference
 * or formula, in any of the six languages. In doubt a stretch is taken too long.
 */
export function expressionsIn(text: string): Span[] {
  return sentencesIn(text).flatMap((sentence) => expressionsAmong(wordsOfSentence(text, sentence)));
}

/** The units of measure and of time that a text names. */
export function unitsIn(text: string): string[] {
  return (fold(text).text.match(word) ?? []).filter((each) => measure.test(each));
}
