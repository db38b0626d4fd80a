import { following, placed } from "../../text/markdown/normalize";
import type { Block } from "../../text/tree";

/**
 * Where the block that opened an item, quotation or footnote has gone, the next one in it opens
 * it. Without this the text could not be written, and read back the same.
 */
export function reopened(blocks: readonly Block[]): Block[] {
  return blocks.map((block, index) =>
    block.within ? placed(block, following(block.within, blocks[index - 1]?.within ?? [])) : block,
  );
}
