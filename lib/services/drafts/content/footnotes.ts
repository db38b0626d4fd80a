import { runsOf } from "../../../text/plain";
import type { Block } from "../../../text/tree";

export function footnotesCalled(blocks: readonly Block[]): Set<string> {
  const runs = blocks.flatMap(runsOf);
  return new Set(runs.flatMap((run) => (run.type === "footnoteCall" ? run.name : [])));
}
