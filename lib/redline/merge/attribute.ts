import { runText } from "../../text/plain";
import type { Block, Change } from "../../text/tree";
import type { Redline } from "../redline";
import { resolveBlock, resolveRedline } from "../resolve";
import { authorsOf } from "./clusters";
import { combineOnText } from "./combine";
import { keyOf, textOf, wordsIn } from "./content";
import { accepted, type Hunk, hunksOf, isMarked, markedBlocks } from "./hunks";
import { areAlike } from "./insertions";
import { type PlacedProposal, replacementOf } from "./proposal";

export interface Attribution {
  /** Index among the entries of the redline. */
  readonly entry: number;
  /** The proposals of which some change is in this entry. */
  readonly proposals: string[];
  /** Whether it holds a change that none of them asked for, or lacks one that they did. */
  readonly editedByStaff: boolean;
}

/** The words that a block of a redline inserts and deletes, and its other changes. */
function tracesOf(block: Block, inherited?: Change): string[] {
  const whole = inherited ?? block.change;
  const traces = (text: string, change?: Change): string[] => {
    const words = wordsIn(text);
    return change ? (words.length ? words : [text]).map((word) => `${change.kind} ${word}`) : [];
  };
  const own = Object.keys(block).filter((name) => name.startsWith("former"));
  if (block.type === "table") {
    const cells = block.rows.flatMap((row) =>
      row.cells.flatMap((cell) => [
        ...(cell.formerShape ? ["formerShape"] : []),
        ...cell.blocks.flatMap((each) => tracesOf(each, whole ?? row.change ?? cell.change)),
      ]),
    );
    return [...own, ...cells];
  }
  if (!("runs" in block)) return [...own, ...traces(block.type, whole)];
  return [...own, ...block.runs.flatMap((run) => traces(runText(run), whole ?? run.change))];
}

/** Whether an entry, which stands for the circulated blocks from `start` up to `end`, owes a hunk anything. */
function stemsFrom(block: Block, start: number, end: number, hunk: Hunk): boolean {
  const traces = new Set(tracesOf(block));
  const proposed = hunk.marked.flatMap((each) => tracesOf(each));
  if (start < hunk.end && hunk.start < end) return proposed.some((trace) => traces.has(trace));
  if (start < end && hunk.start < hunk.end) return false;
  // An added provision has no place of its own in the circulated text, so it is known by its words.
  const wordsOf = (each: Block): Set<string> => new Set(wordsIn(textOf([each])));
  const added = accepted([block]);
  const asked = hunk.items.filter(() => hunk.marked.some(({ change }) => change) || start === end);
  const isNear = start <= hunk.end && hunk.start <= end;
  return asked.some((each) =>
    added.some((other) => {
      if (start < end) return isNear && areAlike(wordsOf(each), insertedWords(traces));
      const canBeElsewhere = hunk.start === hunk.end || block.change?.move !== undefined;
      if (!isNear && !canBeElsewhere) return false;
      return keyOf(each) === keyOf(other) || (isNear && areAlike(wordsOf(each), wordsOf(other)));
    }),
  );
}

function insertedWords(traces: ReadonlySet<string>): Set<string> {
  const inserted = [...traces].filter((trace) => trace.startsWith("insert "));
  return new Set(inserted.map((trace) => trace.slice("insert ".length)));
}

/** Where each change from the circulated text to the final draft came from. */
export function attributeChanges(
  redline: Redline,
  proposals: readonly PlacedProposal[],
): Attribution[] {
  const circulated = resolveRedline(redline, "reject");
  const hunks = proposals.flatMap((proposal) => {
    const { start, end, blocks } = replacementOf(circulated, proposal);
    return hunksOf(markedBlocks(circulated.blocks.slice(start, end), blocks), [proposal.id], start);
  });
  let end = 0;
  return redline.entries.flatMap(({ marker, block, before }, entry) => {
    const start = end;
    end += before.length;
    if (marker === "NOC" || !isMarked(block)) return [];
    const sources = hunks.filter((hunk) => stemsFrom(block, start, end, hunk));
    const ids = authorsOf(sources);
    const combined = combineOnText(
      circulated,
      proposals.filter(({ id }) => ids.includes(id)),
    );
    const asked = combined.passages
      .filter((passage) =>
        sources.some((hunk) => hunk.start <= passage.end && passage.start <= hunk.end),
      )
      .flatMap(({ blocks }) => blocks);
    const expected = new Set(accepted(asked).map(keyOf));
    const final = resolveBlock(block, "accept");
    const isAsked = final.length
      ? final.every((each) => expected.has(keyOf(each)))
      : sources.some(({ marked }) => marked.some(({ change }) => change?.kind === "delete"));
    return [{ entry, proposals: ids, editedByStaff: !isAsked }];
  });
}
