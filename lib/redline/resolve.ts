import type {
  Block,
  Cell,
  CellShape,
  Change,
  Container,
  Inline,
  Row,
  TextRun,
  Tree,
} from "../text/tree";
import type { Redline } from "./redline";
import { joinRuns } from "./runs";

export type Resolution = "accept" | "reject";

export function survives(
  { change }: { readonly change?: Change },
  resolution: Resolution,
): boolean {
  return change?.kind !== (resolution === "accept" ? "delete" : "insert");
}

function placed(within: readonly Container[] | undefined): Pick<Block, "within"> {
  return within?.length ? { within } : {};
}

/** The containers of a paragraph that follows another inside them. */
export function continuing(within: readonly Container[] = []): Container[] {
  return within.map((container) => ({ ...container, opens: false }));
}

export function shapeOf({ header, align, columnSpan, rowSpan }: CellShape): CellShape {
  return {
    ...(header !== undefined && { header }),
    ...(align !== undefined && { align }),
    ...(columnSpan !== undefined && { columnSpan }),
    ...(rowSpan !== undefined && { rowSpan }),
  };
}

function settled<Run extends Inline>(run: Run, resolution: Resolution): Run {
  const formerName = run.type === "footnoteCall" ? run.formerName : undefined;
  if (!run.change && formerName === undefined) return run;
  const copy: Run & { change?: Change; name?: string; formerName?: string } = { ...run };
  delete copy.change;
  delete copy.formerName;
  if (formerName !== undefined && resolution === "reject") copy.name = formerName;
  return copy;
}

export function resolveRuns<Run extends Inline>(
  runs: readonly Run[],
  resolution: Resolution,
): Run[] {
  const kept = runs.filter((run) => survives(run, resolution));
  return joinRuns(kept.map((run) => settled(run, resolution)));
}

function resolveCell(cell: Cell, resolution: Resolution): Cell {
  const shape = shapeOf(resolution === "reject" ? (cell.formerShape ?? cell) : cell);
  return { blocks: cell.blocks.flatMap((block) => resolveBlock(block, resolution)), ...shape };
}

function resolveRow(row: Row, resolution: Resolution): Row {
  const cells = row.cells.filter((cell) => survives(cell, resolution));
  return { cells: cells.map((cell) => resolveCell(cell, resolution)) };
}

function paragraphsOf(runs: readonly Inline[], first: readonly Container[] | undefined): Block[] {
  const paragraphs: Block[] = [];
  let within = first;
  let start = 0;
  runs.forEach((run, index) => {
    if (run.type !== "paragraphBreak") return;
    paragraphs.push({ type: "paragraph", runs: runs.slice(start, index), ...placed(within) });
    within = run.within ?? continuing(within);
    start = index + 1;
  });
  paragraphs.push({ type: "paragraph", runs: runs.slice(start), ...placed(within) });
  return paragraphs;
}

/** None, one, or several where a paragraph was split or joined. */
export function resolveBlock(block: Block, resolution: Resolution): Block[] {
  if (!survives(block, resolution)) return [];
  const rejects = resolution === "reject";
  const within = rejects ? (block.formerWithin ?? block.within) : block.within;
  switch (block.type) {
    case "paragraph":
    case "heading": {
      const proposed = block.type === "heading" ? block.level : 0;
      const level = rejects ? (block.formerLevel ?? proposed) : proposed;
      const paragraphs = paragraphsOf(resolveRuns(block.runs, resolution), within);
      const [first, ...rest] = paragraphs;
      return level && first.type === "paragraph"
        ? [{ ...first, type: "heading", level }, ...rest]
        : paragraphs;
    }
    case "codeBlock": {
      const info = block.info === undefined ? {} : { info: block.info };
      const runs = resolveRuns(block.runs, resolution);
      return [{ type: "codeBlock", ...info, runs, ...placed(within) }];
    }
    case "formula": {
      const latex = rejects ? (block.formerLatex ?? block.latex) : block.latex;
      return [{ type: "formula", latex, ...placed(within) }];
    }
    case "divider":
      return [{ type: "divider", ...placed(within) }];
    case "table": {
      const kept = block.rows.filter((row) => survives(row, resolution));
      const rows = kept.map((row) => resolveRow(row, resolution));
      return [{ type: "table", rows, ...placed(within) }];
    }
  }
}

/** Accepting every change gives the new text, and rejecting every change gives the old one. */
export function resolveRedline(redline: Redline, resolution: Resolution): Tree {
  return { blocks: redline.entries.flatMap(({ block }) => resolveBlock(block, resolution)) };
}

/** The words of two texts at one place: as they are where they agree, and else as a change. */
export function bothSides(former: string, proposed: string): TextRun[] {
  const runs: TextRun[] =
    former === proposed
      ? [{ type: "text", text: proposed }]
      : [
          { type: "text", text: former, change: { kind: "delete" } },
          { type: "text", text: proposed, change: { kind: "insert" } },
        ];
  return runs.filter(({ text }) => text);
}
