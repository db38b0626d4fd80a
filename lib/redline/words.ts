import type { Change, Inline } from "../text/tree";
import { interner, matchSequences } from "./align/sequence";
import { joinRuns } from "./runs";
import { type Tokens, tidy } from "./words/tidy";
import { findTokens, spacing } from "./words/tokens";
import { Wording } from "./words/wording";

export { tokenize } from "./words/tokens";

/** The new sign of each footnote that both texts have, and the old sign of the same. */
export interface FootnoteSigns {
  readonly proposed: ReadonlyMap<string, string>;
  readonly former: ReadonlyMap<string, string>;
}

interface PlacedTokens extends Tokens {
  readonly starts: readonly number[];
  readonly ends: readonly number[];
}

/** Start and end in the old wording, then in the new one. */
type Replacement = [number, number, number, number];

const space = new RegExp(`[${spacing}]`);
const stops = new Map([
  ...[..."。.!?！？؟;；؛"].map((stop) => [stop, 2] as const),
  ...[..."，,、،:："].map((stop) => [stop, 1] as const),
]);
/** A Chinese character says as much as this many letters. */
const characterWeight = Number(process.env.HAN ?? 2);

function tokensOf(wording: Wording, intern: (key: string) => number): PlacedTokens {
  const { text } = wording;
  const tokens = { symbols: [], weights: [0], stops: [], starts: [], ends: [] } as Record<
    keyof PlacedTokens,
    number[]
  >;
  let total = 0;
  findTokens(text, (start, end) => {
    const code = text.charCodeAt(start);
    // A formula, a piece of code or a call weighs as a word does.
    const weight = code === 0xfffc ? 6 : code >= 0x3400 && code <= 0x9fff ? characterWeight : 1;
    total += weight * (end - start);
    tokens.symbols.push(intern(wording.keyOf(start, end)));
    tokens.weights.push(total);
    tokens.stops.push(end - start === 1 ? (stops.get(text[start]) ?? 0) : 0);
    tokens.starts.push(start);
    tokens.ends.push(end);
  });
  return tokens;
}

/** Leaves the spaces that both sides have at either end out of a replacement. */
function trimmed(
  [start, end, from, to]: Replacement,
  before: Wording,
  after: Wording,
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

function replacementsOf(before: Wording, after: Wording): Replacement[] {
  const intern = interner();
  const former = tokensOf(before, intern);
  const proposed = tokensOf(after, intern);
  const replacements: Replacement[] = [];
  let start = 0;
  let from = 0;
  const reach = (end: number, to: number): void => {
    if (before.keyOf(start, end) === after.keyOf(from, to)) return;
    replacements.push(trimmed([start, end, from, to], before, after));
  };
  for (const match of tidy(matchSequences(former.symbols, proposed.symbols), former, proposed)) {
    for (let step = 0; step < match.length; step++) {
      reach(former.starts[match.before + step], proposed.starts[match.after + step]);
      start = former.ends[match.before + step];
      from = proposed.ends[match.after + step];
    }
  }
  reach(before.text.length, after.text.length);
  return replacements;
}

/** Both texts in one list of runs, each deletion before the insertion that replaces it. */
export function compareRuns(
  before: readonly Inline[],
  after: readonly Inline[],
  signs?: FootnoteSigns,
): Inline[] {
  const former = new Wording(
    before,
    (name) => signs?.proposed.get(name) ?? (signs?.former.has(name) ? `\0${name}` : name),
  );
  const proposed = new Wording(after, (name) => name);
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
