import type { Match } from "../align/sequence";

/** The tokens of one text. */
export interface Tokens {
  /** Equal numbers for equal tokens. */
  readonly symbols: readonly number[];
  /** The reading weight of the text before each token, and of the whole. */
  readonly weights: readonly number[];
  /** 2 for the end of a sentence, 1 for a lesser stop, otherwise 0. */
  readonly stopAfter: (index: number) => number;
  readonly isFigure: (index: number) => boolean;
}

/** One more mark costs a reader about as much as this many more marked characters. */
const markCost = 20;
/** Kept words this heavy are a phrase in their own right, and never a coincidence. */
const phraseWeight = 20;
/** A passage is rewritten when it keeps less than this for each letter that it replaces. */
const rewrittenBelow = 0.6;

/** In tokens. */
const shortestRewriting = 7;

function weightOf({ weights }: Tokens, start: number, end: number): number {
  return weights[end] - weights[start];
}

function marksBetween(left: Match, right: Match): number {
  const deletes = right.before > left.before + left.length;
  const inserts = right.after > left.after + left.length;
  return Number(deletes) + Number(inserts);
}

/** How well a change that covers these tokens keeps to sentences and clauses. */
function fitOf({ symbols, stopAfter }: Tokens, start: number, end: number): number {
  const opening = start === 0 ? 2 : stopAfter(start - 1);
  const closing = end === symbols.length ? 2 : stopAfter(end - 1);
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

/** The weight of the heavier side of the change between two matches. */
function weightBetween(left: Match, right: Match, before: Tokens, after: Tokens): number {
  return Math.max(
    weightOf(before, left.before + left.length, right.before),
    weightOf(after, left.after + left.length, right.after),
  );
}

function tokensBetween(left: Match, right: Match): number {
  return Math.max(right.before - left.before, right.after - left.after) - left.length;
}

/**
 * Gives up a kept word or two between larger changes, where that saves the reader more in marks.
 * Two changes of one word each stay apart, and a figure that did not change never looks as if it had.
 */
function dropIslands(matches: readonly Match[], before: Tokens, after: Tokens): Match[] {
  const isWorthKeeping = (left: Match, island: Match, right: Match): boolean => {
    const saved =
      marksBetween(left, island) + marksBetween(island, right) - marksBetween(left, right);
    const weight = weightOf(before, island.before, island.before + island.length);
    const previous = weightBetween(left, island, before, after);
    const next = weightBetween(island, right, before, after);
    const areWords =
      tokensBetween(left, island) === 1 &&
      tokensBetween(island, right) === 1 &&
      Math.min(previous, next) > 1;
    const isSlight = weight <= Math.max((previous + next) / 2, 2) && 2 * weight <= saved * markCost;
    if (areWords || !isSlight) return true;
    const tokens = Array.from({ length: island.length }, (_, step) => island.before + step);
    return tokens.some(before.isFigure);
  };
  const kept: Match[] = [];
  for (const right of matches) {
    while (
      kept.length > 1 &&
      !isWorthKeeping(kept[kept.length - 2], kept[kept.length - 1], right)
    ) {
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
    const isShort = scattered.length < 2 || tokensBetween(left, right) < shortestRewriting;
    if (isShort || shared >= rewrittenBelow * Math.min(deleted, inserted)) {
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
  return dropIslands(edited, before, after).filter(({ length }) => length > 0);
}
