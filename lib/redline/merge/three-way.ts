import { provisionsOf } from "../../text/provisions";
import type { Block, Tree } from "../../text/tree";
import type { ConflictCause } from "./brackets";
import { type Authors, type Cluster, spliced, type Version, versionsOf } from "./clusters";
import { isSame, keyOf } from "./content";
import { type ContestedMove, contestedMoves, isOneSided } from "./contested-moves";
import { disputesAmong } from "./disputes";
import { accepted, type Hunk } from "./hunks";
import { arrangeInsertions } from "./insertions";
import { reopened } from "./nesting";
import { overlayEdits } from "./overlay";
import { reconcile } from "./reconcile";
import { isRenumbering, underNewNumber } from "./renumbering";
import type { MergeRules } from "./rules";
import { wholeSide } from "./sides";

export interface MergeOptions {
  /**
   * At "word" level, edits of one provision merge where proposals would combine. At either level,
   * renumbering a provision merges with an edit of its words.
   */
  readonly level: "provision" | "word";
  /** The "first" ones make every edit that overlaps no other. */
  readonly rules?: MergeRules;
}

export interface MergedPiece {
  readonly kind: "merged";
  readonly blocks: readonly Block[];
}

export interface MergeConflict {
  readonly kind: "conflict";
  /** Empty where text is added. A side is empty where it deletes. */
  readonly base: readonly Block[];
  readonly ours: readonly Block[];
  readonly theirs: readonly Block[];
  /** What keeping both gives, where that is not ours and then theirs: see `blocksChosen`. */
  readonly both?: readonly Block[];
  readonly cause?: ConflictCause;
  /** Of its first provision in the merged text. */
  readonly address: string;
}

export type MergePiece = MergedPiece | MergeConflict;

export interface MergeResult {
  readonly pieces: readonly MergePiece[];
  /** Those of the pieces, in order. */
  readonly conflicts: readonly MergeConflict[];
}

export const mergeChoices = ["ours", "theirs", "both"] as const;

export type MergeChoice = (typeof mergeChoices)[number];

type Blocks = readonly Block[];
type Judging = Required<MergeOptions>;

const ourSide = ["ours"];
const theirSide = ["theirs"];
const nameOf = (): string => "";

function merged(blocks: Blocks): MergePiece {
  return { kind: "merged", blocks };
}

function conflict(base: Blocks, ours: Blocks, theirs: Blocks): MergeConflict {
  return { kind: "conflict", base, ours, theirs, address: "" };
}

function commonLength(ours: Blocks, theirs: Blocks): number {
  const differs = ours.findIndex((block, index) => !isSame(block, theirs[index]));
  return differs < 0 ? ours.length : differs;
}

function mergeInsertions(ours: Blocks, theirs: Blocks): MergePiece[] {
  const head = commonLength(ours, theirs);
  const tail = commonLength(ours.slice(head).reverse(), theirs.slice(head).reverse());
  const sides = [ours, theirs].map((blocks) => ({
    items: blocks.slice(head, blocks.length - tail),
  }));
  const middle = arrangeInsertions(sides.filter(({ items }) => items.length > 0)).map((rivals) =>
    rivals.length === 1 ? merged(rivals[0].items) : conflict([], sides[0].items, sides[1].items),
  );
  return [merged(ours.slice(0, head)), ...middle, merged(ours.slice(ours.length - tail))];
}

/** In a table, the cells of a deleted row would stay behind, empty. */
function deletesRow({ marked }: Version<Block>): boolean {
  return marked.some(
    (block) => block.type === "table" && block.rows.some(({ change }) => change?.kind === "delete"),
  );
}

/** A choice between edits of one provision bears on the disputed words alone. */
function wordConflict(
  base: Blocks,
  versions: readonly Version<Block>[],
  rules: MergeRules,
): MergePiece {
  const [ours, theirs] = versions;
  const keeping = (side: Authors | undefined, by = rules): Blocks | undefined => {
    const keeps = (authors: Authors): boolean => !side || authors.includes(side[0]);
    const overlay = overlayEdits(base, versions, { rules: by, nameOf, keeps });
    return overlay && !versions.some(deletesRow) ? accepted([overlay.marked]) : undefined;
  };
  return {
    ...conflict(
      base.slice(ours.start, ours.end),
      keeping(ourSide) ?? ours.items,
      keeping(theirSide) ?? theirs.items,
    ),
    both: keeping(undefined, "first"),
  };
}

function mergeEdits(
  base: Blocks,
  versions: readonly Version<Block>[],
  options: Judging,
): MergePiece {
  const [ours, theirs] = versions;
  const original = base.slice(ours.start, ours.end);
  const { level, rules } = options;
  const renumbered = versions.find(({ items }) => isRenumbering(original, items));
  if (level === "word" || renumbered) {
    const overlay = overlayEdits(base, versions, { rules, nameOf });
    if (overlay?.conflicts.length === 0) return merged(accepted([overlay.marked]));
  }
  const other = renumbered === ours ? theirs : ours;
  const blocks = renumbered && underNewNumber(original[0], renumbered.items[0], other.items);
  if (blocks) return merged(blocks);
  return level === "word"
    ? wordConflict(base, versions, rules)
    : conflict(original, ours.items, theirs.items);
}

/** Each side's own text of a cluster that clashes with another. */
function clashAt(base: Blocks, cluster: Cluster<Block>, cause: ConflictCause): MergePiece {
  const slice = (start: number, end: number): Blocks => base.slice(start, end);
  const [ours, theirs] = [ourSide, theirSide].map((side) => {
    const edits = cluster.edits.filter(({ authors }) => authors === side);
    return spliced(slice, cluster, edits, ({ items }) => items);
  });
  if (isSame(ours, theirs)) return merged(ours);
  const original = slice(cluster.start, cluster.end);
  // Where one side left these blocks alone, keeping both must not double them.
  const both = [theirs, ours].find(
    (blocks, index) => blocks.length > 0 && isSame(original, [ours, theirs][index]),
  );
  return { ...conflict(original, ours, theirs), both, cause };
}

function mergeArrival(
  base: Blocks,
  hunk: Hunk,
  move: ContestedMove,
  options: Judging,
): MergePiece[] {
  const replaced = base.slice(hunk.start, hunk.end);
  const other = move.follower?.items ?? replaced;
  const [ours, theirs] = hunk.authors === ourSide ? [hunk.items, other] : [other, hunk.items];
  if (!move.follower) return [conflict(replaced, ours, theirs)];
  const original = base.slice(move.departure.start, move.departure.end);
  if (other.length === 0) return [conflict(original, ours, theirs)];
  return mergeBlocks(original, ours, theirs, options);
}

function mergeBlocks(base: Blocks, ours: Blocks, theirs: Blocks, options: Judging): MergePiece[] {
  if (isSame(base, theirs) || isSame(ours, theirs)) return [merged(ours)];
  if (isSame(base, ours)) return [merged(theirs)];
  const given = [wholeSide(base, ours, ourSide), wholeSide(base, theirs, theirSide)];
  const { sides, clashes } = reconcile(base, given, options.rules, given[0]);
  const { clusters, disputes } = disputesAmong(
    sides.flatMap(({ hunks }) => hunks),
    clashes,
  );
  const moves = contestedMoves(clusters.filter((cluster) => !disputes.has(cluster)));
  const vacated = new Set([...moves.values()].map((move) => move.follower && move.departure));

  const piecesOf = (cluster: Cluster<Block>): MergePiece[] => {
    if (vacated.has(cluster)) return [];
    const dispute = disputes.get(cluster);
    const isOnePlace = dispute?.clusters.length === 1 && cluster.start === cluster.end;
    if (dispute && !isOnePlace) return [clashAt(base, cluster, dispute.cause)];
    if (isOneSided(cluster)) {
      return cluster.edits.flatMap((hunk) => {
        const move = moves.get(hunk);
        return move ? mergeArrival(base, hunk, move, options) : [merged(hunk.items)];
      });
    }
    const versions = versionsOf(cluster, (start, end) => base.slice(start, end));
    if (versions.length === 1) return [merged(versions[0].items)];
    const [added, rival] = versions.map(({ items }) => items);
    const isContested = cluster.edits.some((hunk) => moves.has(hunk));
    if (isContested) return [conflict(base.slice(cluster.start, cluster.end), added, rival)];
    if (cluster.start < cluster.end) return [mergeEdits(base, versions, options)];
    const pieces = mergeInsertions(added, rival);
    const isOverlooked = dispute && pieces.every(({ kind }) => kind === "merged");
    return isOverlooked ? [clashAt(base, cluster, dispute.cause)] : pieces;
  };
  const pieces = clusters.flatMap((cluster, index) => [
    merged(base.slice(clusters[index - 1]?.end ?? 0, cluster.start)),
    ...piecesOf(cluster),
  ]);
  return [...pieces, merged(base.slice(clusters.at(-1)?.end ?? 0))];
}

/** Joins neighbouring merged pieces, and gives each conflict its address. */
function tidied(pieces: readonly MergePiece[]): MergePiece[] {
  const shown = pieces.map((piece) => {
    if (piece.kind === "merged") return piece.blocks;
    return piece.ours.length > 0 ? piece.ours : piece.theirs;
  });
  const blocks = shown.flat();
  const provisions = provisionsOf({ blocks });
  const tidy: MergePiece[] = [];
  let start = 0;
  let offset = 0;
  const flush = (): void => {
    if (start < offset) tidy.push(merged(blocks.slice(start, offset)));
  };
  pieces.forEach((piece, index) => {
    if (piece.kind === "conflict") {
      flush();
      tidy.push({ ...piece, address: provisions[offset].address });
      start = offset + shown[index].length;
    }
    offset += shown[index].length;
  });
  flush();
  return tidy;
}

/** Merges two texts that were both edited from `base`. What cannot be merged is kept whole, as a conflict. */
export function mergeTrees(
  base: Tree,
  ours: Tree,
  theirs: Tree,
  { level, rules = "current" }: MergeOptions,
): MergeResult {
  const pieces = tidied(mergeBlocks(base.blocks, ours.blocks, theirs.blocks, { level, rules }));
  return { pieces, conflicts: pieces.filter((piece) => piece.kind === "conflict") };
}

/** What takes a conflict's place. Kept both, a block that the two sides share stands once. */
export function blocksChosen(
  { ours, theirs, both }: Pick<MergeConflict, "ours" | "theirs" | "both">,
  choice: MergeChoice,
): Blocks {
  if (choice !== "both") return choice === "ours" ? ours : theirs;
  const held = new Set(ours.map(keyOf));
  return both ?? [...ours, ...theirs.filter((block) => !held.has(keyOf(block)))];
}

/** The merged text, given one choice for each conflict. A conflict without a choice keeps both. */
export function chooseMerge({ pieces }: MergeResult, choices: readonly MergeChoice[]): Tree {
  let next = 0;
  const blocks = pieces.flatMap((piece) => {
    if (piece.kind === "merged") return piece.blocks;
    return blocksChosen(piece, choices.at(next++) ?? "both");
  });
  return { blocks: reopened(blocks) };
}
