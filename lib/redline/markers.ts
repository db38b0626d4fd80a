import { labelOf } from "../text/label";
import { plainText, runText } from "../text/plain";
import type { Block, Cell, Change, Container, Inline } from "../text/tree";
import { withinKey } from "./keys";
import type { Entry, Marker, Redline } from "./redline";
import { continuing, resolveBlock } from "./resolve";
import { runContentKey } from "./runs";
import { senseOf, withoutTypography } from "./typography";

const longestLabel = 24;

/** What a run says, without emphasis, spacing, quotation marks or direction marks. */
function runSubstance(run: Inline): string {
  if (run.type === "lineBreak" || run.type === "paragraphBreak") return "";
  // A call that changed is caught as a mark: one that was only renumbered must compare equal.
  if (run.type === "footnoteCall") return "\0call";
  if (run.type !== "text" && run.type !== "code") return runContentKey(run);
  const words = withoutTypography(run.text);
  // Raising a figure, striking a word or pointing a link elsewhere changes the meaning.
  const telling = run.styles?.filter((style) => /script|strike/.test(style)).join() ?? "";
  const sense = telling + (run.link?.url ?? "");
  return sense ? [...words].map((character) => `${character}\0${sense}\0`).join("") : words;
}

function cellSubstance({ blocks, columnSpan = 1, rowSpan = 1 }: Cell): string {
  return `\0cell ${columnSpan} ${rowSpan}\0${blocks.map(substanceOf).join("")}`;
}

/** The containers of a block, without what is no part of the text: footnote signs, and who opens them. */
function standing(within: readonly Container[] = []): string {
  return withinKey(
    continuing(within).map((each) => (each.type === "footnote" ? { ...each, name: "" } : each)),
  );
}

function substanceOf(block: Block): string {
  switch (block.type) {
    case "formula":
      return block.latex.replace(/\s+/g, "");
    case "divider":
      return "\0divider";
    case "table":
      return block.rows.map(({ cells }) => cells.map(cellSubstance).join("")).join("\0row");
    default:
      return block.runs.map(runSubstance).join("");
  }
}

/** The words of blocks, without displayed formulas, in which spaces mean nothing. */
function proseOf(blocks: readonly Block[]): string {
  const parts = blocks.map((block) => {
    if (block.type !== "table") return block.type === "formula" ? "" : plainText(block);
    return proseOf(block.rows.flatMap(({ cells }) => cells.flatMap((cell) => cell.blocks)));
  });
  return parts.join(" ");
}

function openings(within: readonly Container[] = []): string {
  return within.map(({ opens }) => opens).join();
}

/** 0 for no change, 1 for marks that may be editorial, 2 for those that cannot be. */
function gravityOf(block: Block): number {
  let gravity = block.change ? 1 : 0;
  if (block.formerWithin) {
    if (standing(block.formerWithin) !== standing(block.within)) return 2;
    if (openings(block.formerWithin) !== openings(block.within)) gravity = 1;
  }
  if (block.type === "divider") return gravity;
  if (block.type === "formula") return block.formerLatex === undefined ? gravity : 1;
  if (block.type === "table") {
    for (const row of block.rows) {
      if (row.change || gravity === 2) return 2;
      for (const cell of row.cells) {
        if (cell.change) return 2;
        if (cell.formerShape) gravity = Math.max(gravity, 1);
        for (const inner of cell.blocks) gravity = Math.max(gravity, gravityOf(inner));
      }
    }
    return gravity;
  }
  if (block.type !== "codeBlock" && block.formerLevel !== undefined) gravity = 1;
  let growth = 0;
  for (const run of block.runs) {
    if (!run.change) continue;
    if (run.type === "footnoteCall") return 2;
    growth += runSubstance(run).length * (run.change.kind === "insert" ? 1 : -1);
    gravity = 1;
  }
  return growth === 0 ? gravity : 2;
}

/** Nothing is left of it but its bullet or its label. */
function isEmpty(block: Block): boolean {
  if (block.type !== "paragraph" || block.runs.some((run) => run.type !== "text")) return false;
  return plainText(block).slice(labelOf(block)?.text.length).trim() === "";
}

/** Whether more is left of it than a label could be. Only paragraphs can be emptied. */
function keepsWords(block: Block): boolean {
  if (block.type !== "paragraph") return true;
  const kept = block.runs.filter(({ change }) => change?.kind !== "delete");
  return kept.reduce((length, run) => length + runText(run).trim().length, 0) > longestLabel;
}

/** The marker that the changes in a block amount to. */
export function markerOf(block: Block): Marker {
  if (block.change) {
    const marker = block.change.kind === "insert" ? "ADD" : "SUP";
    return block.change.move === undefined ? marker : `${marker}*`;
  }
  const gravity = gravityOf(block);
  if (gravity === 0) return "NOC";
  if (gravity === 2 && keepsWords(block)) return "MOD";
  const former = resolveBlock(block, "reject");
  const proposed = resolveBlock(block, "accept");
  if (proposed.every(isEmpty) && !former.every(isEmpty)) return "SUP";
  const isEditorial =
    gravity === 1 &&
    former.map(substanceOf).join("") === proposed.map(substanceOf).join("") &&
    senseOf(proseOf(former)) === senseOf(proseOf(proposed));
  return isEditorial ? "(MOD)" : "MOD";
}

/** How many blocks this one is in the text that lacks the changes of one kind. */
function countWithout(block: Block, kind: Change["kind"]): number {
  if (block.change?.kind === kind) return 0;
  let count = 1;
  if (block.type === "paragraph" || block.type === "heading") {
    for (const run of block.runs)
      if (run.type === "paragraphBreak" && run.change?.kind !== kind) count++;
  }
  return count;
}

function ruleMarker(entries: readonly Entry[]): Marker {
  if (entries.every(({ marker }) => marker === "NOC")) return "NOC";
  if (entries.every(({ before }) => before.length === 0)) return "ADD";
  if (entries.every(({ after }) => after.length === 0)) return "SUP";
  return entries.every(({ marker }) => marker === "NOC" || marker === "(MOD)") ? "(MOD)" : "MOD";
}

/** Derives every marker and index from blocks that carry their changes. */
export function redlineOf(blocks: readonly Block[]): Redline {
  let former = 0;
  let proposed = 0;
  const entries = blocks.map((block): Entry => {
    const before: number[] = [];
    const after: number[] = [];
    for (let left = countWithout(block, "insert"); left > 0; left--) before.push(former++);
    for (let left = countWithout(block, "delete"); left > 0; left--) after.push(proposed++);
    return { marker: markerOf(block), block, before, after };
  });
  return { marker: ruleMarker(entries), entries };
}
