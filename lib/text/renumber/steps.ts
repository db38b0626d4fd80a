import { abjad, cyrillic, latin, latinOrdinals } from "../label";

/** One part of a label: `3bis` and `c bis)` are 3 with an ordinal of 1, `3A` is 3 with a capital. */
export interface LabelPart {
  readonly number: number;
  readonly capital: string;
  readonly ordinal: number;
}

const romanUnits = ["", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"];

/** The signs with which items are counted. Russian and Arabic lists have orders of their own. */
export const alphabets = {
  latin: [...latin],
  roman: Array.from({ length: 39 }, (_, place) => {
    return "x".repeat(Math.floor((place + 1) / 10)) + romanUnits[(place + 1) % 10];
  }),
  capitals: [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"],
  cyrillic: [...cyrillic],
  arabic: [...abjad],
  digits: Array.from({ length: 999 }, (_, place) => String(place + 1)),
};

export type Alphabet = keyof typeof alphabets;

const stepParts = new RegExp(`^(.+?)((?<=\\d)[A-Z])?ـ? ?(${latinOrdinals.join("|")})?$`, "u");

/** The alphabets that a printed letter can be in: `i` is in two. */
export function alphabetsOf(printed: string): Alphabet[] {
  return (Object.keys(alphabets) as Alphabet[]).filter(
    (name) => readStep(printed, name).number > 0,
  );
}

export function readStep(printed: string, alphabet: Alphabet = "digits"): LabelPart {
  const [, sign = "", capital = "", word] = stepParts.exec(printed) ?? [];
  const number =
    alphabet === "digits"
      ? parseInt(sign, 10)
      : alphabets[alphabet].indexOf(sign.replace("ا", "أ")) + 1;
  return { number, capital, ordinal: latinOrdinals.findIndex((ordinal) => ordinal === word) + 1 };
}

export function readSteps(number: string): LabelPart[] {
  return number.split(".").map((part) => readStep(part));
}

export function printStep(
  { number, capital, ordinal }: LabelPart,
  alphabet: Alphabet = "digits",
  gap = "",
): string {
  const sign = alphabet === "digits" ? String(number) : alphabets[alphabet][number - 1];
  return sign + capital + (ordinal > 0 ? gap + latinOrdinals[ordinal - 1] : "");
}

export function printSteps(steps: readonly LabelPart[]): string {
  return steps.map((step) => printStep(step)).join(".");
}

export function compareStep(first: LabelPart, second: LabelPart): number {
  return (
    first.number - second.number ||
    (first.capital.codePointAt(0) ?? 0) - (second.capital.codePointAt(0) ?? 0) ||
    first.ordinal - second.ordinal
  );
}

export function startsWith(steps: readonly LabelPart[], prefix: readonly LabelPart[]): boolean {
  return prefix.every(
    (step, depth) => depth < steps.length && compareStep(step, steps[depth]) === 0,
  );
}

/** Reading order: 2, 2.1, 2.1.1, 2.1bis, 2.1A, 2.2, 10. */
export function compareSteps(first: readonly LabelPart[], second: readonly LabelPart[]): number {
  for (let depth = 0; depth < Math.min(first.length, second.length); depth++) {
    const order = compareStep(first[depth], second[depth]);
    if (order !== 0) return order;
  }
  return first.length - second.length;
}

/** Whether a label can come straight after another: 2.3.1, 2.3bis, 2.4, 3 or 3.1 after 2.3. */
export function follows(previous: readonly LabelPart[], next: readonly LabelPart[]): boolean {
  let depth = 0;
  while (previous[depth] && next[depth] && compareStep(previous[depth], next[depth]) === 0) {
    depth++;
  }
  if (depth === next.length) return false;
  const opens = (steps: readonly LabelPart[]): boolean => steps.every(({ number }) => number <= 1);
  if (depth === previous.length) return opens(next.slice(depth));
  const gap = next[depth].number - previous[depth].number;
  const isNext = gap === 1 || (gap === 0 && compareStep(next[depth], previous[depth]) > 0);
  return isNext && opens(next.slice(depth + 1));
}
