import { pattern, term } from "../../text/circular-words";
import { annexCue, type AnnexName, isDivisionTitle, isRulesTitle, markerCue } from "../cues";
import { isHeading, isItem, type Piece } from "./pieces";
import { ruleMarkerFollows } from "./restated-markers";
import type { Warn } from "./warnings";

export interface PrintedAnnex {
  readonly number: number;
  readonly line: number;
  /** What follows the number in the annex's heading. */
  readonly title: string;
  /** The heading first, where there is one. */
  readonly heading?: Piece;
  readonly pieces: readonly Piece[];
}

interface Candidate {
  readonly place: number;
  readonly number: number;
  readonly title: string;
  /** Alone on its line or typed as a heading, unlike an entry in the letter's list of annexes. */
  readonly prominent: boolean;
  readonly capitals: boolean;
}

function candidatesIn(pieces: readonly Piece[], name: AnnexName): Candidate[] {
  return pieces.flatMap((piece, place) => {
    const cue =
      isItem(piece) || piece.blocks[0].type === "table" ? undefined : annexCue(piece.text, name);
    if (!cue) return [];
    const capitals = /^\P{Ll}{4}/u.test(piece.text);
    const prominent =
      cue.title === "" || isHeading(piece) || (capitals && !/[.;]$/.test(piece.text));
    return [{ ...cue, place, prominent, capitals }];
  });
}

function opensRule(piece: Piece): boolean {
  return !isItem(piece) && (markerCue(piece.text) !== undefined || isRulesTitle(piece.text));
}

/** The letter lists its annexes too, so the true first one is the last before any Rule. */
function firstAnnex(candidates: readonly Candidate[], firstRule: number): Candidate | undefined {
  if (firstRule < 0) return candidates.find((one) => one.prominent);
  const before = candidates.filter((one) => one.place < firstRule);
  const start = before.findLast((one) => one.prominent && one.number === 1);
  const last = before.at(-1);
  return (
    start ??
    before.find((one) => one.prominent) ??
    (last?.place === firstRule - 1 ? last : undefined)
  );
}

/** A Rule may quote an annex of its own, but the circular's annexes go up and look alike. */
function sequenceFrom(first: Candidate, candidates: readonly Candidate[]): Candidate[] {
  const later = candidates.filter(
    (one) => one.place > first.place && (one.prominent || !first.prominent),
  );
  const alike = later.filter((one) => one.capitals === first.capitals);
  const lastPlace = new Map(alike.map((one) => [one.number, one.place]));
  const sequence = [first];
  for (const one of later) {
    const expected = sequence.at(-1)!.number + 1;
    const fits = one.number === expected && one.capitals === first.capitals;
    const noBetter = one.number >= expected && (lastPlace.get(expected) ?? 0) < one.place;
    if (fits || noBetter) sequence.push(one);
  }
  return sequence;
}

const annexCount = pattern(`^${term("annex")}(?:e?s|\\(e?s\\))? ?: ?(\\d{1,2})$`);

export function splitAnnexes(
  pieces: readonly Piece[],
  warn: Warn,
  exactMarks: boolean,
): { letter: Piece[]; annexes: PrintedAnnex[] } {
  const firstRule = pieces.findIndex(opensRule);
  const named = (["annex", "attachment"] as const).map((name) => candidatesIn(pieces, name));
  const candidates = named.find((some) => firstAnnex(some, firstRule)) ?? named[0];
  const first = firstAnnex(candidates, firstRule);
  if (!first && firstRule < 0) return { letter: [...pieces], annexes: [] };

  let start = first?.place ?? firstRule;
  while (!first && start > 0 && isDivisionTitle(pieces[start - 1].text)) start--;
  if (!first) warn(pieces[start].line, "annexAssumed");
  const assumed = { place: start, number: 1, title: "", prominent: true, capitals: true };
  const letter = pieces.slice(0, start);
  const counted = letter.findLast((piece) => annexCount.test(piece.text));
  const count = counted && Number(annexCount.exec(counted.text)?.[1]);
  // An annex beyond the letter's count is a Rule's own, unless a Rule plainly opens under it.
  const plausible = candidates.filter(({ number, place }) =>
    exactMarks
      ? ruleMarkerFollows(pieces, place)
      : !count || number <= count || pieces.slice(place + 1, place + 4).some(opensRule),
  );
  const sequence = sequenceFrom(first ?? assumed, plausible);
  if (count && count > sequence.length)
    warn(counted.line, "annexesCounted", { count, found: sequence.length });
  const annexes = sequence.map((one, at): PrintedAnnex => {
    const { place, number, title } = one;
    const { line } = pieces[place];
    if (at > 0 && number !== sequence[at - 1].number + 1) warn(line, "annexSkipped", { number });
    const heading = one === assumed ? undefined : pieces[place];
    return {
      number,
      line,
      title,
      heading,
      pieces: pieces.slice(heading ? place + 1 : place, sequence[at + 1]?.place),
    };
  });
  const chosen = new Set(sequence);
  for (const one of candidates) {
    if (!exactMarks && one.prominent && one.place > start && !chosen.has(one)) {
      warn(pieces[one.place].line, "annexInText", { text: pieces[one.place].text.slice(0, 80) });
    }
  }
  return { letter, annexes };
}
