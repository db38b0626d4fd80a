import type { Match } from "../align/sequence";

/** The tokens of one text. */
export interface Tokens {
  /** Equal numbers for equal tokens. */
  readonly symbols: readonly number[];
  /** The reading weight of the text before each token, and of the whole. */
  readonly weights: readonly number[];
  /** After each token: 2 for the end of a sentence, 1 for a lesser stop, otherwise 0. */
  readonly stops: readonly number[];
}

const P = (name: string, value: number): number => Number(process.env[name] ?? value);
/** One more mark costs a reader about as much as this many more marked letters. */
const markCost = P("MARK", 4);
/** Kept words this heavy are a phrase in their own right, and never a coincidence. */
const phraseWeight = P("PHRASE", 20);
/** A passage is rewritten when it keeps less than this for each letter that it replaces. */
const rewrittenBelow = P("REW", 0.3);

function weightOf({ weights }: Tokens, start: number, end: number): number {
  return weights[end] - weights[start];
}

function marksBetween(left: Match, right: Match): number {
  const deletes = right.before > left.before + left.length;
  const inserts = right.after > left.after + left.length;
  return Number(deletes) + Number(inserts);
}

/** How well a change that covers these tokens keeps to sentences and clauses. */
function fitOf({ stops }: Tokens, start: number, end: number): number {
  const opening = start === 0 ? 2 : stops[start - 1];
  const closing = end === stops.length ? 2 : stops[end - 1];
  return opening + closing;
}

/**
 * A bare insertion or deletion between repeated words can lie in several places. It goes where it
 * joins the next change, or else where it starts and ends with the punctuation.
 */
function slide(matches: readonly Match[], before: Tokens, after: Tokens): Match[] {
  const slid = [matches[0]];
  for (let index = 1; index < matches.length; index++) {
    const left = slid[slid.length - 1];
    const right = matches[index];
    if (marksBetween(left, right) === 1) {
      const side = right.before > left.before + left.length ? "before" : "after";
      const tokens = side === "before" ? before : after;
      const { symbols } = tokens;
      const start = left[side] + left.length;
      const end = right[side];
      let low = 0;
      let high = 0;
      while (-low < left.length && symbols[start + low - 1] === symbols[end + low - 1]) low--;
      while (high < right.length && symbols[start + high] === symbols[end + high]) high++;

      let shift = high;
      if (-low === left.length && slid.length > 1) shift = low;
      else if (high < right.length || index === matches.length - 1) {
        for (let other = high - 1; other >= low; other--) {
          const fit = fitOf(tokens, start + other, end + other);
          if (fit > fitOf(tokens, start + shift, end + shift)) shift = other;
        }
      }
      left.length += shift;
      right.before += shift;
      right.after += shift;
      right.length -= shift;
      if (left.length === 0 && slid.length > 1) slid.pop();
    }
    if (right.length > 0 || index === matches.length - 1) slid.push(right);
  }
  return slid;
}

/** Gives up a kept word or two where that saves the reader more in marks. */
function dropIslands(matches: readonly Match[], before: Tokens): Match[] {
  const kept: Match[] = [];
  for (const right of matches) {
    while (kept.length > 1) {
      const left = kept[kept.length - 2];
      const island = kept[kept.length - 1];
      const saved = marksBetween(left, island) + marksBetween(island, right) - 2;
      const weight = weightOf(before, island.before, island.before + island.length);
      if (2 * weight > saved * markCost) break;
      kept.pop();
    }
    kept.push(right);
  }
  return kept;
}

/** Between two phrases, scattered words in common do not make a rewritten passage an edited one. */
function dropCoincidences(matches: readonly Match[], before: Tokens, after: Tokens): Match[] {
  const kept = [matches[0]];
  let scattered: Match[] = [];
  let shared = 0;
  for (let index = 1; index < matches.length; index++) {
    const right = matches[index];
    const weight = weightOf(before, right.before, right.before + right.length);
    if (weight < phraseWeight && index < matches.length - 1) {
      scattered.push(right);
      shared += weight;
      continue;
    }
    const left = kept[kept.length - 1];
    const deleted = weightOf(before, left.before + left.length, right.before) - shared;
    const inserted = weightOf(after, left.after + left.length, right.after) - shared;
    if (shared >= rewrittenBelow * Math.min(deleted, inserted)) {
      for (const match of scattered) kept.push(match);
    }
    kept.push(right);
    scattered = [];
    shared = 0;
  }
  return kept;
}

/** The first match starts both texts and the last ends them, even if they are then empty. */
function framed(matches: readonly Match[], before: number, after: number): Match[] {
  const first = matches.at(0);
  const last = matches.at(-1);
  const starts = first?.before === 0 && first.after === 0;
  const ends = last && last.before + last.length === before && last.after + last.length === after;
  return [
    ...(starts ? [] : [{ before: 0, after: 0, length: 0 }]),
    ...matches,
    ...(ends ? [] : [{ before, after, length: 0 }]),
  ];
}

/** Turns the shortest edit into the one that a drafter would have marked. */
export function tidy(matches: readonly Match[], before: Tokens, after: Tokens): Match[] {
  const whole = framed(matches, before.symbols.length, after.symbols.length);
  const edited = dropCoincidences(slide(whole, before, after), before, after);
  return dropIslands(edited, before).filter(({ length }) => length > 0);
}
