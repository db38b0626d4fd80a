import type { Block, Tree } from "../text/tree";

function italicised(block: Block): Block {
  if (block.type !== "paragraph") return block;
  const runs = block.runs.map((run) => ({
    ...run,
    styles: [...new Set([...(run.styles ?? []), "emphasis" as const])],
  }));
  return { ...block, runs };
}

/** Circulars print reasons in italics, which alone show where they end and the Rule goes on. */
export function inItalics({ blocks }: Tree): Tree {
  return { blocks: blocks.map(italicised) };
}
