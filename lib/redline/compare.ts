import { labelOf } from "../text/label";
import { plainText, runsOf } from "../text/plain";
import type { Block, Inline, TextRun, Tree } from "../text/tree";
import { type Alignment, align } from "./align/align";
import type { Nature } from "./align/side";
import { blockKey, withinKey } from "./keys";
import { redlineOf } from "./markers";
import type { Redline } from "./redline";
import { continuing } from "./resolve";
import { compareRows } from "./tables";
import { type FootnoteSigns, compareRuns } from "./words";

/** The sign of the footnote that a block opens. */
function noteOpenedBy({ within }: Block): string | undefined {
  const note = within?.find((container) => container.type === "footnote");
  return note?.opens ? note.name : undefined;
}

function kindOf(block: Block): string {
  if (block.type === "codeBlock") return `codeBlock ${block.info}`;
  if (block.type !== "paragraph" && block.type !== "heading") return block.type;
  return block.within?.some(({ type }) => type === "footnote") ? "note" : "prose";
}

/** Labels that have no address of their own: `II.`, `2° bis`, `第五条`, `（三）`, `ب-`. */
const otherLabel =
  /^(?:[IVX]+\.|\d+°(?: bis| ter)?|第[^\s条章节]{1,8}[条章节]|（.{1,3}）|(?:\p{Nd}{1,3}|\p{sc=Arab}ـ?)(?=\u200f?-))/u;

function signOf(block: Block): string | undefined {
  const item = block.within?.at(-1);
  const number =
    item?.type === "item" && item.opens && item.bullet !== "-" ? item.bullet : undefined;
  if (block.type === "table") return number;
  return (
    noteOpenedBy(block) ?? labelOf(block)?.text ?? number ?? otherLabel.exec(plainText(block))?.[0]
  );
}

const inCell: Nature<Block> = {
  key: blockKey,
  text: plainText,
  kind: kindOf,
  label: signOf,
  replaces: ([former, ...others], [proposed]) =>
    others.length === 0 && former.type === proposed.type && signOf(former) === signOf(proposed),
};

const inText: Nature<Block> = {
  ...inCell,
  canMove: true,
  canSplit: ({ type }) => type === "paragraph",
};

/** A footnote is the same footnote, whatever its sign, if its text was aligned. */
function footnoteSigns(
  before: readonly Block[],
  after: readonly Block[],
  { steps, moves }: Alignment,
): FootnoteSigns {
  const proposed = new Map<string, string>();
  const former = new Map<string, string>();
  for (const step of steps) {
    const origin = step.before.at(0) ?? moves.get(step.after[0]);
    if (origin === undefined || step.after.length === 0) continue;
    const formerSign = noteOpenedBy(before[origin]);
    const sign = noteOpenedBy(after[step.after[0]]);
    if (formerSign === undefined || sign === undefined) continue;
    if (proposed.has(formerSign) || former.has(sign)) continue;
    proposed.set(formerSign, sign);
    former.set(sign, formerSign);
  }
  return { proposed, former };
}

/** The runs of paragraphs that are one paragraph in the other text. */
function chained(blocks: readonly Block[]): readonly Inline[] {
  if (blocks.length === 1) return runsOf(blocks[0]);
  return blocks.flatMap((block, index): readonly Inline[] => {
    if (index === 0) return runsOf(block);
    const continues = withinKey(block.within) === withinKey(continuing(blocks[index - 1].within));
    return [
      { type: "paragraphBreak", ...(!continues && { within: block.within ?? [] }) },
      ...runsOf(block),
    ];
  });
}

function levelOf(block: Block): 0 | (Block & { type: "heading" })["level"] {
  return block.type === "heading" ? block.level : 0;
}

function compareContent(
  before: readonly Block[],
  after: readonly Block[],
  signs: FootnoteSigns,
): Block {
  const [former] = before;
  const [block] = after;
  switch (block.type) {
    case "paragraph":
    case "heading": {
      const runs = compareRuns(chained(before), chained(after), signs);
      return {
        ...block,
        runs,
        ...(levelOf(former) !== levelOf(block) && { formerLevel: levelOf(former) }),
      };
    }
    case "codeBlock":
      return { ...block, runs: compareRuns(runsOf(former), block.runs) as TextRun[] };
    case "formula":
      return plainText(former) === block.latex
        ? block
        : { ...block, formerLatex: plainText(former) };
    case "divider":
      return block;
    case "table": {
      const rows = compareRows(
        former.type === "table" ? former.rows : [],
        block.rows,
        (one, other) => compareCell(one, other, signs),
      );
      return { ...block, rows };
    }
  }
}

function compareBlock(
  before: readonly Block[],
  after: readonly Block[],
  signs: FootnoteSigns,
): Block {
  const block = compareContent(before, after, signs);
  const { within } = before[0];
  return withinKey(within) === withinKey(block.within)
    ? block
    : { ...block, formerWithin: within ?? [] };
}

/** The same sign may now call another footnote, even in a block that reads the same. */
function callsAnother(block: Block, { former }: FootnoteSigns): boolean {
  if (former.size === 0) return false;
  return runsOf(block).some(
    (run) => run.type === "footnoteCall" && (former.get(run.name) ?? run.name) !== run.name,
  );
}

function markedBlocks(
  before: readonly Block[],
  after: readonly Block[],
  { steps, moves }: Alignment,
  signs: FootnoteSigns,
): Block[] {
  const origins = [...moves.values()].sort((a, b) => a - b);
  const moveNames = new Map(origins.map((origin, index) => [origin, String(index + 1)]));
  return steps.map((step): Block => {
    const former = step.before.map((index) => before[index]);
    const proposed = step.after.map((index) => after[index]);
    if (proposed.length === 0) {
      const move = moveNames.get(step.before[0]);
      return { ...former[0], change: { kind: "delete", ...(move && { move }) } };
    }
    if (step.identical && !callsAnother(proposed[0], signs)) return proposed[0];
    if (former.length > 0) return compareBlock(former, proposed, signs);
    const origin = moves.get(step.after[0]);
    if (origin === undefined) return { ...proposed[0], change: { kind: "insert" } };
    const change = { kind: "insert", move: moveNames.get(origin) } as const;
    return { ...compareBlock([before[origin]], proposed, signs), change };
  });
}

function compareCell(
  before: readonly Block[],
  after: readonly Block[],
  signs: FootnoteSigns,
): Block[] {
  if (before.length === 1 && after.length === 1 && kindOf(before[0]) === kindOf(after[0])) {
    const isSame = blockKey(before[0]) === blockKey(after[0]) && !callsAnother(after[0], signs);
    return [isSame ? after[0] : compareBlock(before, after, signs)];
  }
  return markedBlocks(before, after, align(before, after, inCell), signs);
}

/** Aligns the provisions of two texts, compares the words of each pair, and derives the markers. */
export function compareTrees({ blocks: before }: Tree, { blocks: after }: Tree): Redline {
  const alignment = align(before, after, inText);
  return redlineOf(markedBlocks(before, after, alignment, footnoteSigns(before, after, alignment)));
}
