import type { Block, Container } from "../../text/tree";

export function placedIn(block: Block, within: readonly Container[] = []): Block {
  const copy: Block & { within?: readonly Container[] } = { ...block, within };
  if (within.length === 0) delete copy.within;
  return copy;
}

function nameOf(container: Container): string {
  if (container.type === "quote") return ">";
  return container.type === "item" ? container.bullet : `^${container.name}`;
}

/**
 * Where the block that opened an item, quotation or footnote has gone, the next one in it opens
 * it. Without this the text could not be written, and read back the same.
 */
export function reopened(blocks: readonly Block[]): Block[] {
  return blocks.map((block, index) => {
    const within = block.within ?? [];
    const previous = blocks[index - 1]?.within ?? [];
    const first = within.findIndex(
      (container, depth) =>
        container.opens || !previous[depth] || nameOf(previous[depth]) !== nameOf(container),
    );
    if (first < 0 || within.slice(first).every(({ opens }) => opens)) return block;
    return placedIn(
      block,
      within.map((container, depth) => ({ ...container, opens: depth >= first })),
    );
  });
}
