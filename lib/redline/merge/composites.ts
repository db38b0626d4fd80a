import type { Span } from "../../text/citations/citation";
import { runText } from "../../text/plain";
import { sentenceEndsIn, sentencesIn } from "../../text/sentences";
import type { Inline } from "../../text/tree";
import { resolveRuns } from "../resolve";
import { mergedProseOf } from "./closeness";
import { type Authors, authorsOf } from "./clusters";
import { lengthOf, sliceRuns } from "./slice";

/** A sentence, or a row of a table, that is made from several proposals and stands whole in none. */
export interface Composite {
  readonly text: string;
  readonly proposals: string[];
}

/** All the edits at one place. */
type Edits = readonly { readonly authors: Authors }[];

/** None where somebody has a part in every change. */
export function compositeOf(text: string, changes: readonly Edits[]): Composite[] {
  if (changes.length < 2) return [];
  const makers = changes.map((edits) => new Set(authorsOf(edits)));
  const isWhole = [...makers[0]].some((id) => makers.every((ids) => ids.has(id)));
  return isWhole ? [] : [{ text, proposals: authorsOf(changes.flat()) }];
}

/** A change to a paragraph, as the combined text shows it. */
export interface ShownChange extends Span {
  readonly edits: Edits;
  readonly marked: readonly Inline[];
  readonly isRenumbering: boolean;
}

/** `combined` is the paragraph with all these changes marked. */
export function compositesIn(
  combined: readonly Inline[],
  changes: readonly ShownChange[],
): Composite[] {
  const runs = resolveRuns(combined, "accept");
  let growth = 0;
  const placed = changes.flatMap(({ start, end, edits, marked, isRenumbering }) => {
    const words = mergedProseOf(resolveRuns(marked, "accept"));
    const from = start + growth;
    growth += words.length - (end - start);
    const removed = resolveRuns(marked, "reject");
    const dropsSentence = !words.trim() && isWholeSentence(removed);
    if (isRenumbering || dropsSentence) return [];
    const lead = words.trim() ? words.length - words.trimStart().length : 0;
    return [{ edits, from: from + lead, to: from + Math.max(words.trimEnd().length, 1) }];
  });
  return sentencesIn(mergedProseOf(runs)).flatMap(({ start, end }) =>
    compositeOf(
      sliceRuns(runs, start, end).map(runText).join("").trim(),
      placed.filter(({ from, to }) => from < end && start < to).map(({ edits }) => edits),
    ),
  );
}

function isWholeSentence(runs: readonly Inline[]): boolean {
  const words = mergedProseOf(runs).trim();
  return (
    lengthOf(runs) > 2 && !/^\p{Ll}/u.test(words) && sentenceEndsIn(words).includes(words.length)
  );
}
