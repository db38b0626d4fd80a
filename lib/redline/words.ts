import type { Change, Inline } from "../text/tree";
import { interner, matchSequences } from "./align/sequence";
import { joinRuns } from "./runs";
import { tidy, type Tokens } from "./words/tidy";
import { boundsOfTokens, spacing } from "./words/tokens";
import { JoinedRuns, objectCode, sharedSentences } from "./words/wording";

export { tokenize } from "./words/tokens";

/** The new sign of each footnote that both texts have, and the old sign of the same. */
export interface FootnoteSigns {
  readonly proposed: ReadonlyMap<string, string>;
  readonly former: ReadonlyMap<string, string>;
}

/** Start and end in the old wording, then in the new one. */
type Replacement = [number, number, number, number];

const space = new RegExp(`[${spacing}]`);
const stops = new Map([
  ...[..."。.!?！？؟;；؛"].map((stop) => [stop, 2] as const),
  ...[..."，,、،:："].map((stop) => [stop, 1] as const),
]);
const chinese = /^\p{sc=Han}+$/u;
const chineseFigure = /[〇零一二三四五六七八九十百千万亿两]/;

/** A formula, a piece of code or a call weighs as a word does. */
const objectWeight = 6;

function isFigure(code: number): boolean {
  return (code >= 0x30 && code <= 0x39) || (code >= 0x660 && code <= 0x669) || code === objectCode;
}

function tokensOf(
  wording: JoinedRuns,
  bounds: readonly number[],
  intern: (key: string) => number,
): Tokens {
  const { text } = wording;
  const symbols: number[] = [];
  const weights = [0];
  for (let at = 0; at < bounds.length; at += 2) {
    const isObject = text.charCodeAt(bounds[at]) === objectCode;
    symbols.push(intern(wording.keyOf(bounds[at], bounds[at + 1])));
    weights.push(weights[at / 2] + (isObject ? objectWeight : bounds[at + 1] - bounds[at]));
  }
  return {
    symbols,
    weights,
    stopAfter: (index) => stops.get(text[bounds[2 * index + 1] - 1]) ?? 0,
    isFigure: (index) =>
      isFigure(text.charCodeAt(bounds[2 * index + 1] - 1)) ||
      isFigure(text.charCodeAt(bounds[2 * index])),
  };
}

/**
 * The segmenter joins words that often go together, so that adding one can look like replacing the
 * other. This narrows such a replacement to the word, or the particle, that was added or dropped.
 */
function narrowed(replacement: Replacement, before: JoinedRuns, after: JoinedRuns): Replacement {
  const [start, end, from, to] = replacement;
  const length = Math.min(end - start, to - from);
  if (length === 0 || before.text.charCodeAt(start) < 0x3400) return replacement;
  const [longer, first, last] =
    end - start > length ? [before.text, start, end] : [after.text, from, to];
  const isWord = (added: string, kept: string): boolean =>
    chinese.test(kept) &&
    !chineseFigure.test(kept) &&
    (added.length > 1 || /[的地之\P{sc=Han}]/u.test(added));
  if (
    before.keyOf(start, start + length) === after.keyOf(from, from + length) &&
    isWord(longer.slice(first + length, last), longer.slice(first, first + length))
  ) {
    return [start + length, end, from + length, to];
  }
  const endsAlike =
    before.keyOf(end - length, end) === after.keyOf(to - length, to) &&
    isWord(longer.slice(first, last - length), longer.slice(last - length, last));
  return endsAlike ? [start, end - length, from, to - length] : replacement;
}

/** Leaves the spaces that both sides have at either end out of a replacement. */
function trimmed(
  [start, end, from, to]: Replacement,
  before: JoinedRuns,
  after: JoinedRuns,
): Replacement {
  const isSameSpace = (former: number, proposed: number): boolean =>
    space.test(before.text[former]) &&
    before.keyOf(former, former + 1) === after.keyOf(proposed, proposed + 1);
  while (start < end && from < to && isSameSpace(start, from)) {
    start++;
    from++;
  }
  while (start < end && from < to && isSameSpace(end - 1, to - 1)) {
    end--;
    to--;
  }
  return [start, end, from, to];
}

function replacementsOf(before: JoinedRuns, after: JoinedRuns): Replacement[] {
  const intern = interner();
  const [head, tail] = sharedSentences(before, after);
  const [formerBounds, bounds] = boundsOfTokens(
    before.text.slice(head, before.text.length - tail),
    after.text.slice(head, after.text.length - tail),
  ).map((each) => each.map((bound) => bound + head));
  const former = tokensOf(before, formerBounds, intern);
  const proposed = tokensOf(after, bounds, intern);
  const replacements: Replacement[] = [];
  let start = head;
  let from = head;
  const reach = (end: number, to: number): void => {
    if (before.keyOf(start, end) === after.keyOf(from, to)) return;
    replacements.push(narrowed(trimmed([start, end, from, to], before, after), before, after));
  };
  for (const match of tidy(matchSequences(former.symbols, proposed.symbols), former, proposed)) {
    for (let step = 0; step < match.length; step++) {
      reach(formerBounds[2 * (match.before + step)], bounds[2 * (match.after + step)]);
      start = formerBounds[2 * (match.before + step) + 1];
      from = bounds[2 * (match.after + step) + 1];
    }
  }
  reach(before.text.length - tail, after.text.length - tail);
  return replacements;
}

/** Both texts in one list of runs, each deletion before the insertion that replaces it. */
export function compareRuns(
  before: readonly Inline[],
  after: readonly Inline[],
  signs?: FootnoteSigns,
): Inline[] {
  const former = new JoinedRuns(
    before,
    (name) => signs?.proposed.get(name) ?? (signs?.former.has(name) ? `\0${name}` : name),
  );
  const proposed = new JoinedRuns(after, (name) => name);
  const runs: Inline[] = [];
  const keep = (start: number, end: number): void => {
    for (const run of proposed.slice(start, end)) {
      if (run.type !== "footnoteCall") runs.push(run);
      else {
        const formerName = signs?.former.get(run.name) ?? run.name;
        runs.push(formerName === run.name ? run : { ...run, formerName });
      }
    }
  };
  const mark = (changed: readonly Inline[], change: Change): void => {
    for (const run of changed) runs.push({ ...run, change });
  };

  let reached = 0;
  for (const [start, end, from, to] of replacementsOf(former, proposed)) {
    keep(reached, from);
    mark(former.slice(start, end), { kind: "delete" });
    mark(proposed.slice(from, to), { kind: "insert" });
    reached = to;
  }
  keep(reached, proposed.text.length);
  return joinRuns(runs);
}
