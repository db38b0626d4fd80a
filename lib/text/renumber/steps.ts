import { latinOrdinals } from "../label";

/** One part of a label: `3bis` and `c bis)` are 3 with an ordinal of 1, `3A` is 3 with a capital. */
export interface Step {
  readonly number: number;
  readonly capital: string;
  readonly ordinal: number;
}

const romanUnits = ["", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"];

/** The signs with which items are counted. Russian and Arabic lists have orders of their own. */
export const alphabets = {
  latin: [..."abcdefghijklmnopqrstuvwxyz"],
  roman: Array.from({ length: 39 }, (_, place) => {
    return "x".repeat(Math.floor((place + 1) / 10)) + romanUnits[(place + 1) % 10];
  }),
  capitals: [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"],
  cyrillic: [..."абвгдежзиклмнопрстуфхцчшщэюя"],
  arabic: [..."أبجدهوزحطيكلمنسعفصقرشتثخذض"],
  digits: Array.from({ length: 999 }, (_, place) => String(place + 1)),
};

export type Alphabet = keyof typeof alphabets;

export const ordinalPattern = `(?: ?(?:${latinOrdinals.join("|")}))?`;

const stepParts = new RegExp(`^(.+?)((?<=\\d)[A-Z])?ـ? ?(${latinOrdinals.join("|")})?$`, "u");

/** The alphabets that a printed letter can be in: `i` is in two. */
export function alphabetsOf(printed: string): Alphabet[] {
  return (Object.keys(alphabets) as Alphabet[]).filter(
    (name) => readStep(printed, name).number > 0,
  );
}

export function readStep(printed: string, alphabet: Alphabet = "digits"): Step {
  const [, sign = "", capital = "", word] = stepParts.exec(printed) ?? [];
  const number =
    alphabet === "digits" ? Number(sign) : alphabets[alphabet].indexOf(sign.replace("ا", "أ")) + 1;
  return { number, capital, ordinal: latinOrdinals.findIndex((ordinal) => ordinal === word) + 1 };
}

export function readSteps(number: string): Step[] {
  return number.split(".").map((part) => readStep(part));
}

export function printStep(
  { number, capital, ordinal }: Step,
  alphabet: Alphabet = "digits",
  gap = "",
): string {
  const sign = alphabet === "digits" ? String(number) : alphabets[alphabet][number - 1];
  return sign + capital + (ordinal > 0 ? gap + latinOrdinals[ordinal - 1] : "");
}

export function printSteps(steps: readonly Step[]): string {
  return steps.map((step) => printStep(step)).join(".");
}

export function compareStep(first: Step, second: Step): number {
  return (
    first.number - second.number ||
    (first.capital.codePointAt(0) ?? 0) - (second.capital.codePointAt(0) ?? 0) ||
    first.ordinal - second.ordinal
  );
}

export function startsWith(steps: readonly Step[], prefix: readonly Step[]): boolean {
  return prefix.every(
    (step, depth) => depth < steps.length && compareStep(step, steps[depth]) === 0,
  );
}
