import { spacing } from "./words/tokens";

const quotes = `"'«»‘’‚“”„‹›「」『』＂`;
const typography = new RegExp(`[${spacing}\\u00ad\\u0640${quotes}]+`, "g");
const unseen = new RegExp(`(?!\\s)[${spacing}\\u00ad\\u0640]`, "g");

/** A letter of a script that parts its words with spaces. */
const letter = String.raw`[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}\p{sc=Arabic}]`;
const tellingSpace = new RegExp(
  String.raw`(?<=${letter}) (?=${letter})|(?<=\p{Nd}[.,]?) (?=\p{Nd})`,
  "gu",
);
const isLetter = new RegExp(`^${letter}$`, "u");

const primes = { single: "′", double: "″" };

export function withoutTypography(text: string): string {
  return text.replace(typography, "");
}

/** Names the marks that open or close no quotation: apostrophes, minutes and seconds. */
function withPrimes(text: string): string {
  const isOpen = { single: false, double: false };
  return text.replace(/['‘’‚"“”„＂]/g, (mark, at: number) => {
    const kind = "'‘’‚".includes(mark) ? "single" : "double";
    const [before, after] = [text.charAt(at - 1), text.charAt(at + 1)];
    const endsWord = kind === "single" && isLetter.test(before);
    if (endsWord && isLetter.test(after)) return primes.single;
    const endsFigure =
      /\p{Nd}/u.test(before) || (/['’]/.test(before) && /\p{Nd}/u.test(text.charAt(at - 2)));
    if (!isOpen[kind] && (endsWord || endsFigure) && !"‘‚“„".includes(mark)) return primes[kind];
    isOpen[kind] = !isOpen[kind];
    return mark;
  });
}

/** A text with only the spaces and marks that bear on its sense: `1 2` is not `12`, nor `30'` `30"`. */
export function senseOf(text: string): string {
  const spaced = withPrimes(text.replace(unseen, "")).replace(typography, " ");
  return withoutTypography(spaced.replace(tellingSpace, "\0"));
}
