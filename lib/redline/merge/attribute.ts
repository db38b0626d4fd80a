import { runText } from "../../text/plain";
import type { Block, Change } from "../../text/tree";
import type { Redline } from "../redline";
import { resolveRedline } from "../resolve";
import type { Overlay } from "./brackets";
import { authorsOf } from "./clusters";
import type { Composite } from "./composites";
import { keyOf, textOf, wordsIn } from "./content";
import { accepted, clustersOfHunks, type Hunk } from "./hunks";
import { areAlike, wordSetOf } from "./insertions";
import { overlayCluster } from "./overlay";
import type { PlacedProposal } from "./proposal";
import { fittedInto } from "./reconcile";
import type { MergeRules } from "./rules";

export interface Attribution {
  /** Index among the entries of the redline. */
  readonly entry: number;
  /** The proposals of which some change is in this entry. */
  readonly proposals: string[];
  /** Whether it reads otherwise than those proposals would have it. */
  readonly editedByStaff: boolean;
  readonly composites?: readonly Composite[];
}

/** What blocks of a redline insert and delete, word by word, and the properties that they change. */
interface Traces {
  readonly insert: Set<string>;
  readonly delete: Set<string>;
}

/** An entry of the redline, or a hunk of a proposal, with its stretch of the circulated text. */
type Traced = Omit<Hunk, "authors"> & { readonly traces: Traces };

function tracesOf(blocks: readonly Block[]): Traces {
  const traces: Traces = { insert: new Set(), delete: new Set() };
  const note = (text: string, change?: Change): void => {
    const words = change ? wordsIn(text) : [];
    for (const word of words.length > 0 ? words : [text]) if (change) traces[change.kind].add(word);
  };
  const visit = (block: Block, inherited?: Change): void => {
    const whole = inherited ?? block.change;
    for (const name of Object.keys(block)) if (name.startsWith("former")) traces.delete.add(name);
    if ("runs" in block) for (const run of block.runs) note(runText(run), whole ?? run.change);
    else if (block.type !== "table") note(textOf([block]), whole);
    for (const row of block.type === "table" ? block.rows : []) {
      for (const cell of row.cells) {
        if (cell.formerShape) traces.delete.add("formerShape");
        for (const each of cell.blocks) visit(each, whole ?? row.change ?? cell.change);
      }
    }
  };
  for (const block of blocks) visit(block);
  return traces;
}

function shares(entry: Traced, hunk: Traced, kind: keyof Traces): boolean {
  return [...hunk.traces[kind]].some((word) => entry.traces[kind].has(word));
}

function stemsFrom(entry: Traced, hunk: Traced): boolean {
  if (entry.start < hunk.end && hunk.start < entry.end) {
    return shares(entry, hunk, "insert") || shares(entry, hunk, "delete");
  }
  // An added provision has no place of its own in the circulated text, so it is known by its words.
  if (entry.start < entry.end && hunk.start < hunk.end) return false;
  const isNear = entry.start <= hunk.end && hunk.start <= entry.end;
  if (isNear && entry.start < entry.end) return areAlike(hunk.traces.insert, entry.traces.insert);
  return hunk.items.some((asked) =>
    entry.items.some((added) =>
      isNear
        ? areAlike(wordSetOf([asked]), wordSetOf([added])) || keyOf(asked) === keyOf(added)
        : hunk.start === hunk.end && keyOf(asked) === keyOf(added),
    ),
  );
}

function overlaysOf(
  circulated: readonly Block[],
  hunks: readonly Hunk[],
  rules: MergeRules,
): Overlay<Block[]>[] {
  return clustersOfHunks(hunks).map((cluster) =>
    overlayCluster(circulated, cluster, { rules, nameOf: () => "" }),
  );
}

/** The sentences that these hunks make together, as far as the entry still has them. */
function compositesKept(
  circulated: readonly Block[],
  hunks: readonly Hunk[],
  entry: Traced,
): Composite[] {
  const words = wordsIn(textOf(entry.items)).join(" ");
  return overlaysOf(circulated, hunks, "current")
    .flatMap(({ composites }) => composites ?? [])
    .filter(({ text }) => words.includes(wordsIn(text).join(" ")));
}

function explains(
  circulated: readonly Block[],
  hunks: readonly Hunk[],
  entry: Traced,
  rules: MergeRules,
): boolean {
  const asked = overlaysOf(circulated, hunks, rules).flatMap(({ marked }) => marked);
  if (entry.items.length === 0) return asked.some(({ change }) => change?.kind === "delete");
  const expected = new Set(accepted(asked).map(keyOf));
  return entry.items.every((block) => expected.has(keyOf(block)));
}

/** Where each change from the circulated text to the final draft came from. NOC entries have none. */
export function attributeChanges(
  redline: Redline,
  proposals: readonly PlacedProposal[],
  rules: MergeRules = "current",
): Attribution[] {
  const circulated = resolveRedline(redline, "reject");
  const hunks = fittedInto(circulated, resolveRedline(redline, "accept"), proposals, rules)
    .flatMap((side) => side.hunks)
    .map((hunk) => ({ ...hunk, traces: tracesOf(hunk.marked) }));
  // The final draft may hold what was accepted under the first rules.
  const everInForce = [...new Set([rules, "first" as const])];
  let end = 0;
  return redline.entries.flatMap(({ marker, block, before }, index) => {
    const start = end;
    end += before.length;
    if (marker === "NOC") return [];
    const marked = [block];
    const entry = { start, end, marked, items: accepted(marked), traces: tracesOf(marked) };
    const related = hunks.filter((hunk) => stemsFrom(entry, hunk));
    // An alternative that was not chosen shares only the words that it would have replaced.
    const chosen = related.filter((hunk) =>
      hunk.traces.insert.size > 0
        ? shares(entry, hunk, "insert")
        : hunk.items.length > 0 || entry.items.length === 0,
    );
    const sources = [chosen, related].find((some) =>
      everInForce.some((each) => explains(circulated.blocks, some, entry, each)),
    );
    const composites =
      rules === "first" ? [] : compositesKept(circulated.blocks, sources ?? chosen, entry);
    return {
      entry: index,
      proposals: authorsOf(sources ?? related),
      editedByStaff: !sources,
      ...(composites.length > 0 && { composites }),
    };
  });
}
