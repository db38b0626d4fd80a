import { fold } from "../citations/fold";
import { runLength } from "../citations/runs";
import { ordinalPattern } from "../label";
import type { Block, Inline } from "../tree";
import { type Alphabet, alphabetsOf, type LabelPart, printStep } from "./steps";

/** New characters for a stretch of a paragraph. */
export interface Retyping {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** One part of a label or reference where it is printed, with digits of any script made Latin. */
export interface Token extends Retyping {
  readonly isLetter: boolean;
}

export const letterPattern = String.raw`(?<![\p{sc=Latin}\p{sc=Cyrillic}\u0621-\u064a])(?:[ivx]{2,6}|[a-zA-Zа-я\u0621-\u064a])`;

const token = new RegExp(
  String.raw`(\d{1,3}[A-Z]?${ordinalPattern})(?![a-z]{2})|${letterPattern}${ordinalPattern}(?= ?\))`,
  "gu",
);

export function tokensIn(words: string, from: number, to: number): Token[] {
  const { text, offsets } = fold(words.slice(from, to));
  return [...text.matchAll(token)].map((match) => ({
    start: from + offsets[match.index],
    end: from + offsets[match.index + match[0].length - 1] + 1,
    text: match[0],
    isLetter: !match[1],
  }));
}

/** The least retyping that makes a token say `step`, so that an italic `bis` stays italic. */
export function retyping(
  words: string,
  at: Token,
  step: LabelPart,
  alphabet?: Alphabet,
): Retyping[] {
  // A text may cite its Russian or Arabic items by Latin letters.
  const printedIn = alphabetsOf(at.text);
  const script = alphabet && printedIn.includes(alphabet) ? alphabet : printedIn[0];
  let text = printStep(step, script, at.text.includes(" ") ? " " : "");
  if (text === at.text) return [];
  const zero = (words.codePointAt(at.start) ?? 0) - Number(at.text[0]);
  if (!at.isLetter)
    text = text.replace(/\d/g, (digit) => String.fromCodePoint(zero + Number(digit)));
  const suffix = /[A-Za-z ]*$/.exec(at.isLetter ? "" : at.text)?.[0] ?? "";
  const kept = text.endsWith(suffix) ? suffix.length : 0;
  return [{ start: at.start, end: at.end - kept, text: text.slice(0, text.length - kept) }];
}

/** New characters take the styles of the first that they replace. */
export function retypeBlock(block: Block, retypings: readonly Retyping[]): Block {
  if (retypings.length === 0 || (block.type !== "paragraph" && block.type !== "heading"))
    return block;
  const backwards = retypings.toSorted((first, second) => second.start - first.start);
  let offset = 0;
  const runs = block.runs.flatMap((run): Inline[] => {
    const [from, to] = [offset, (offset += runLength(run))];
    if (run.type !== "text") return [run];
    let { text } = run;
    for (const { start, end, text: typed } of backwards) {
      if (end <= from || start >= to) continue;
      const head = start >= from ? text.slice(0, start - from) + typed : "";
      text = head + text.slice(Math.min(end, to) - from);
    }
    return text ? [{ ...run, text }] : [];
  });
  return { ...block, runs };
}
