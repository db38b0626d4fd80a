import { runsOf } from "../../../text/plain";
import type { Block } from "../../../text/tree";

/** The name of the footnote that a block is part of. */
export function footnoteOf(block: Block): string | undefined {
  return block.within?.find((container) => container.type === "footnote")?.name;
}

export function footnotesCalled(blocks: readonly Block[]): Set<string> {
  const runs = blocks.flatMap(runsOf);
  return new Set(runs.flatMap((run) => (run.type === "footnoteCall" ? run.name : [])));
}
