import type { Citation } from "../citations/citation";
import { fold } from "../citations/fold";

/** A number in running text, with every value that its spelling can have. */
export interface Figure {
  readonly text: string;
  /** `1,500` is 1500 in English and 1.5 in French. */
  readonly values: readonly string[];
}

const minus = String.raw`(?<![\d)%°] ?|[\p{sc=Latin}\p{sc=Cyrillic}])[-–]`;
const figure = new RegExp(
  String.raw`(?:${minus})?(?:\d{1,3}(?:[ \u066c]\d{3}(?!\d))+|\d+)(?:[.,]\d+)*`,
  "gu",
);

function canonical(number: string): string {
  const [whole, fraction = ""] = number.split(".");
  const digits = fraction.slice(0, fraction.search(/(?<!0)0*$/));
  return whole.replace(/^(-?)0+(?=\d)/, "$1") + (digits && `.${digits}`);
}

function valuesOf(printed: string): string[] {
  const number = printed.replace(/[ \u066c]/g, "").replace("–", "-");
  const marks = number.match(/[.,]/g)?.length ?? 0;
  const values = marks <= 1 ? [canonical(number.replace(",", "."))] : [];
  if (/^-?[1-9]\d{0,2}(?:,\d{3})+(?:\.\d+)?$/.test(number)) {
    values.push(canonical(number.replaceAll(",", "")));
  }
  if (marks > 1 && /^-?[1-9]\d{0,2}(?:\.\d{3})+(?:,\d+)?$/.test(number)) {
    values.push(canonical(number.replaceAll(".", "").replace(",", ".")));
  }
  return values.length > 0 ? values : [number];
}

/** The figures of a text from an offset on, its citations aside. */
export function figuresIn(text: string, citations: readonly Citation[], from: number): Figure[] {
  const starts = [from, ...citations.map(({ end }) => end)];
  return starts.flatMap((start, index) => {
    const prose = text.slice(start, citations[index]?.start);
    const { text: folded, offsets } = fold(prose);
    return [...folded.matchAll(figure)].flatMap(({ 0: printed, index: at }) => {
      const after = folded.slice(at + printed.length, at + printed.length + 2);
      // Chinese numbers the months, which the other languages name.
      if (/^ ?月/.test(after)) return [];
      // Straight after a citation, a dash joins and is no minus sign.
      const signed = at === 0 && index > 0 ? printed.replace(/^[-–]/, "") : printed;
      const shown = prose.slice(offsets[at], offsets[at + printed.length - 1] + 1);
      // In Arabic a minus sign is typed after its figure, so as to show on the left.
      const negative = /^[-–](?: |$)/.test(after) ? valuesOf(`-${signed}`) : [];
      return { text: shown, values: [...valuesOf(signed), ...negative] };
    });
  });
}
