import { placed } from "../../text/markdown/normalize";
import type { Block, Inline } from "../../text/tree";
import { continuing } from "../resolve";
import { joinRuns } from "../runs";
import type { Authors } from "./clusters";
import type { Composite } from "./composites";
import type { MergeRules } from "./rules";

export interface Alternative {
  /** Empty where it deletes the original. */
  readonly text: string;
  readonly proposals: string[];
}

/** Why changes to different provisions conflict. */
export const conflictCauses = [
  "same-label",
  "under-deleted",
  "under-renumbered",
  "broken-reference",
] as const;

export type ConflictCause = (typeof conflictCauses)[number];

export interface Conflict {
  /** Empty where the alternatives are added at the same place. */
  readonly original: string;
  readonly alternatives: Alternative[];
  /** Absent where the alternatives change the same words, or words close together. */
  readonly cause?: ConflictCause;
  /** Where it stands at several provisions, their addresses. It is then listed at each. */
  readonly places?: string[];
  /** True at all those places but the first. */
  readonly isRepeat?: boolean;
  /** Whether the Bureau's responses leave nothing to choose. The first rules did not ask. */
  readonly settled?: boolean;
}

/** Several authors' changes in one redline, with those that disagree in square brackets. */
export interface Overlay<Marked> {
  readonly marked: Marked;
  readonly conflicts: readonly Conflict[];
  readonly composites?: readonly Composite[];
}

/** Who made these proposals, as readers know them. */
export type NameOf = (ids: Authors) => string;

export interface OverlayOptions {
  readonly rules: MergeRules;
  readonly nameOf: NameOf;
  /** Settles each conflict, which is still reported: only these authors' alternatives stay. */
  readonly keeps?: (authors: Authors) => boolean;
  /** A number that opens a cell is no label. */
  readonly inCell?: boolean;
}

/** The marker for a deletion is the same in every language. */
const suppression: Inline = { type: "text", text: "SUP" };

export function insertedText(text: string): Inline {
  return { type: "text", text, change: { kind: "insert" } };
}

function closing(name: string): Inline[] {
  if (!name) return [insertedText("]")];
  const signature: Inline = { ...insertedText(`(${name})`), styles: ["emphasis"] };
  return [insertedText(" "), signature, insertedText("]")];
}

/** `[six (F, G)]`, where the words are already marked. */
export function bracketRuns(marked: readonly Inline[], name: string): Inline[] {
  const words: readonly Inline[] =
    marked.length > 0 ? marked : [{ ...suppression, change: { kind: "insert" } }];
  return [insertedText("["), ...words, ...closing(name)];
}

/** The runs of a block that is inserted whole carry no change of their own. */
function unmarked(runs: readonly Inline[]): Inline[] {
  return runs.map((run) => {
    const copy: Inline & { change?: unknown } = { ...run };
    delete copy.change;
    return copy;
  });
}

function enclosed(block: Block, before: readonly Inline[], after: readonly Inline[]): Block[] {
  if (block.type === "paragraph" || block.type === "heading") {
    const fit = (runs: readonly Inline[]): readonly Inline[] =>
      block.change ? unmarked(runs) : runs;
    return [{ ...block, runs: joinRuns([...fit(before), ...block.runs, ...fit(after)]) }];
  }
  const line = (runs: readonly Inline[]): Block[] => {
    const paragraph: Block = {
      type: "paragraph",
      runs: unmarked(runs),
      change: { kind: "insert" },
    };
    return runs.length > 0 ? [placed(paragraph, continuing(block.within))] : [];
  };
  return [...line(before), block, ...line(after)];
}

/** Brackets marked blocks, none of them deleted. With no blocks, the alternative is to delete. */
export function bracketBlocks(marked: readonly Block[], name: string): Block[] {
  const blocks: readonly Block[] =
    marked.length > 0
      ? marked
      : [{ type: "paragraph", runs: [suppression], change: { kind: "insert" } }];
  return blocks.flatMap((block, index) =>
    enclosed(
      block,
      index === 0 ? [insertedText("[")] : [],
      index === blocks.length - 1 ? closing(name) : [],
    ),
  );
}
