import type { Block, Inline, Tree } from "../../../text/tree";

/** Leaves out spacing, the size of brackets, upright function names and braces that group nothing. */
function keyOf(latex: string): string {
  return latex
    .replace(/\\(?:left|right)(?![a-z])|\\[,;! ]/g, "")
    .replace(/\\(?=(?:log|ln|exp|sin|cos|tan|min|max)(?![a-z]))/g, "")
    .replace(/\s/g, "")
    .replace(/(?<=^|[/(=+-])\{([\d.]+)\}/g, "$1");
}

function allBlocks(blocks: readonly Block[]): Block[] {
  return blocks.flatMap((block) =>
    block.type === "table"
      ? block.rows.flatMap(({ cells }) => cells.flatMap((cell) => allBlocks(cell.blocks)))
      : block,
  );
}

/**
 * LibreOffice writes every equation anew, and sets one that fills its paragraph on a line of its
 * own. This gives those that nobody edited the spelling and the form that they had.
 */
export function withFormulasOf(original: Tree, edited: Tree): Tree {
  const [displayed, inline] = [new Map<string, string>(), new Map<string, string>()];
  const alone = new Set<string>();
  const spellings = new Set<string>();
  for (const block of allBlocks(original.blocks)) {
    if (block.type === "formula") {
      displayed.set(keyOf(block.latex), block.latex);
      spellings.add(block.latex);
    }
    const runs: readonly Inline[] = "runs" in block ? block.runs : [];
    for (const { latex } of runs.filter((run) => run.type === "math")) {
      inline.set(keyOf(latex), latex);
      spellings.add(latex);
      if (runs.length === 1) alone.add(keyOf(latex));
    }
  }
  const spelt = (latex: string, known: ReadonlyMap<string, string>): string =>
    spellings.has(latex) ? latex : (known.get(keyOf(latex)) ?? latex);

  function restored(block: Block): Block {
    switch (block.type) {
      case "table": {
        const rows = block.rows.map(({ cells }) => ({
          cells: cells.map((cell) => ({ ...cell, blocks: cell.blocks.map(restored) })),
        }));
        return { ...block, rows };
      }
      case "formula": {
        const { latex, ...placed } = block;
        return alone.has(keyOf(latex)) && !displayed.has(keyOf(latex))
          ? { ...placed, type: "paragraph", runs: [{ type: "math", latex: spelt(latex, inline) }] }
          : { ...block, latex: spelt(latex, displayed) };
      }
      case "paragraph":
      case "heading": {
        const runs = block.runs.map((run) =>
          run.type === "math" ? { ...run, latex: spelt(run.latex, inline) } : run,
        );
        return { ...block, runs };
      }
      default:
        return block;
    }
  }
  return { blocks: edited.blocks.map(restored) };
}
