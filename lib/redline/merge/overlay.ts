import { placed } from "../../text/markdown/normalize";
import type { Block, Heading, Inline, Paragraph, Table, TextRun } from "../../text/tree";
import {
  bracketBlocks,
  type Conflict,
  type NameOf,
  type Overlay,
  type OverlayOptions,
} from "./brackets";
import {
  type Authors,
  authorsOf,
  type Cluster,
  spliced,
  type Version,
  versionsOf,
} from "./clusters";
import { groupBy, keyOf, textOf } from "./content";
import { clustersOfHunks, type Hunk } from "./hunks";
import { arrangeInsertions } from "./insertions";

import { overlayTable } from "./overlay-table";
import { overlayWords } from "./overlay-words";
import { lengthOf, markAll } from "./slice";
import { splitsQuantity } from "./table-units";
import { editsOf } from "./word-edits";

/** The one change that several blocks make to a property. Nothing is "none", several "disputed". */
function agreed<Each>(
  changed: readonly Each[],
  valueOf: (each: Each) => unknown,
): Each | "none" | "disputed" {
  if (changed.length === 0) return "none";
  return groupBy(changed, (each) => keyOf(valueOf(each))).length > 1 ? "disputed" : changed[0];
}

function isRelevelled(block: Block): block is Paragraph | Heading {
  return (
    (block.type === "paragraph" || block.type === "heading") && block.formerLevel !== undefined
  );
}

/** The runs of paragraphs that someone joins, with the breaks between them. */
function joinedRuns(blocks: readonly Block[]): Inline[] {
  return blocks.flatMap((block, index): Inline[] => [
    ...(index > 0 ? [{ type: "paragraphBreak", within: block.within ?? [] } as const] : []),
    ...("runs" in block ? block.runs : []),
  ]);
}

function overlayContent(
  base: readonly Block[],
  hunks: readonly Hunk[],
  options: OverlayOptions,
): Overlay<Block> | undefined {
  const start = Math.min(...hunks.map((hunk) => hunk.start));
  const first = base[start];
  const blocks = hunks.map(({ marked }) => marked[0]);
  if (first.type === "divider") return { marked: first, conflicts: [] };
  if (first.type === "table") {
    const tables = hunks.map(({ authors, marked }) => ({ authors, marked: marked[0] as Table }));
    if (options.rules === "current" && splitsQuantity(first, tables)) return undefined;
    const inCell = { ...options, inCell: true };
    return overlayTable(first, tables, (cell, edits) => overlayBlocks(cell, edits, inCell));
  }
  if (first.type === "formula") {
    const rewritten = blocks.filter((block) => "formerLatex" in block);
    const formula = agreed(rewritten, (block) => textOf([block]));
    if (formula === "disputed") return undefined;
    return { marked: formula === "none" ? first : formula, conflicts: [] };
  }

  const edits = hunks.flatMap((hunk) => {
    const above = base.slice(start, hunk.start);
    const offset = lengthOf(joinedRuns(above)) + Math.min(above.length, 1);
    return editsOf(joinedRuns(hunk.marked), hunk.authors, offset);
  });
  const end = Math.max(...hunks.map((hunk) => hunk.end));
  const { marked: runs, ...found } = overlayWords(
    joinedRuns(base.slice(start, end)),
    edits,
    options,
  );
  if (first.type === "codeBlock")
    return { marked: { ...first, runs: runs as TextRun[] }, ...found };
  const level = agreed(blocks.filter(isRelevelled), (block) => "level" in block && block.level);
  if (level === "disputed") return undefined;
  return { marked: { ...(level === "none" ? first : level), runs }, ...found };
}

/** Whether a version edits its blocks, rather than deleting or replacing any. */
function isEditing({ edits }: Version<Block>): boolean {
  return edits.every(({ marked }) => marked.length === 1 && !marked[0].change);
}

/** Combines edits of one provision word by word. Nothing where they disagree on more than words. */
export function overlayEdits(
  base: readonly Block[],
  versions: readonly Version<Block>[],
  options: OverlayOptions,
): Overlay<Block> | undefined {
  if (!versions.every(isEditing)) return undefined;
  const hunks = versions.flatMap(({ edits, authors }) =>
    edits.map((edit) => ({ ...edit, authors })),
  );
  const start = Math.min(...hunks.map((hunk) => hunk.start));
  // A paragraph that one author joins to the previous has no place left for another to change.
  const joined = hunks.filter((hunk) => hunk.start > start).map(({ marked }) => marked[0]);
  if (joined.some((block) => block.formerWithin || isRelevelled(block))) return undefined;

  const moved = hunks.map(({ marked }) => marked[0]).filter((block) => block.formerWithin);
  const place = agreed(moved, ({ within }) => ({ within }));
  const content = overlayContent(base, hunks, options);
  if (!content || place === "disputed") return undefined;
  if (place === "none") return content;
  const marked = {
    ...placed(content.marked, place.within ?? []),
    formerWithin: place.formerWithin,
  };
  return { ...content, marked };
}

function conflictOf(original: readonly Block[], versions: readonly Version<Block>[]): Conflict {
  const alternatives = versions.map(({ items, authors }) => ({
    text: textOf(items),
    proposals: [...authors],
  }));
  return { original: textOf(original), alternatives };
}

export function alternativeBlocks(versions: readonly Version<Block>[], nameOf: NameOf): Block[] {
  return versions.flatMap(({ items, authors }) =>
    bracketBlocks(markAll(items, "insert"), nameOf(authors)),
  );
}

/** What a conflict over whole blocks comes to, where it is to be settled. */
function keptBlocks(
  versions: readonly Version<Block>[],
  keeps: (authors: Authors) => boolean,
): Block[] {
  return versions.flatMap(({ items, authors }) => (keeps(authors) ? markAll(items, "insert") : []));
}

function overlayInsertions(
  versions: readonly Version<Block>[],
  { nameOf, rules, keeps }: OverlayOptions,
): Overlay<Block[]> {
  const groups = arrangeInsertions(versions, rules);
  const shown = (rivals: readonly Version<Block>[]): Block[] =>
    keeps ? keptBlocks(rivals, keeps) : alternativeBlocks(rivals, nameOf);
  return {
    marked: groups.flatMap((rivals) => (rivals.length === 1 ? rivals[0].marked : shown(rivals))),
    conflicts: groups.filter(({ length }) => length > 1).map((rivals) => conflictOf([], rivals)),
  };
}

export function overlayCluster(
  base: readonly Block[],
  cluster: Cluster<Block>,
  options: OverlayOptions,
): Overlay<Block[]> {
  const versions = versionsOf(cluster, (start, end) => base.slice(start, end));
  if (versions.length === 1) return { marked: [...versions[0].marked], conflicts: [] };
  if (cluster.start === cluster.end) return overlayInsertions(versions, options);

  const original = base.slice(cluster.start, cluster.end);
  const editing = versions.filter(isEditing);
  // Under another's rewriting of several provisions, the edits may be of unrelated ones.
  const isOneText = original.length === 1 || editing.length === versions.length;
  const edited = isOneText && editing.length > 0 ? overlayEdits(base, editing, options) : undefined;
  if (edited && editing.length === versions.length) {
    return { ...edited, marked: [edited.marked] };
  }
  const conflicts = [conflictOf(original, versions)];
  const { nameOf, keeps } = options;
  if (!edited || keeps) {
    const shown = keeps ? keptBlocks(versions, keeps) : alternativeBlocks(versions, nameOf);
    return { marked: [...markAll(original, "delete"), ...shown], conflicts };
  }
  // The edits keep their marks, as one alternative to deleting or rewriting the provision.
  const others = versions.filter((version) => !isEditing(version));
  const kept = bracketBlocks([edited.marked], nameOf(authorsOf(editing)));
  return {
    marked: [...kept, ...alternativeBlocks(others, nameOf)],
    conflicts,
    composites: edited.composites,
  };
}

function overlayBlocks(
  base: readonly Block[],
  hunks: readonly Hunk[],
  options: OverlayOptions,
): Overlay<Block[]> {
  const overlays = clustersOfHunks(hunks).map((cluster) => ({
    ...cluster,
    ...overlayCluster(base, cluster, options),
  }));
  const slice = (start: number, end: number): Block[] => base.slice(start, end);
  return {
    marked: spliced(slice, { start: 0, end: base.length }, overlays, ({ marked }) => marked),
    conflicts: overlays.flatMap(({ conflicts }) => conflicts),
    composites: overlays.flatMap(({ composites }) => composites ?? []),
  };
}
