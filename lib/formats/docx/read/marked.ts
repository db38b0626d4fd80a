import { isDeepStrictEqual } from "node:util";
import { compareTrees } from "../../../redline/compare";
import type { Block } from "../../../text/tree";
import { plainlyMarked } from "../../plain-marks";

/** The two sides of one stretch of a file as one text, with nothing but insertions and deletions. */
export function markedBlocks(former: readonly Block[], proposed: readonly Block[]): Block[] {
  const most = Math.min(former.length, proposed.length);
  let [head, tail] = [0, 0];
  while (head < most && isDeepStrictEqual(former[head], proposed[head])) head++;
  while (head + tail < most && isDeepStrictEqual(former.at(-1 - tail), proposed.at(-1 - tail)))
    tail++;
  const [before, after] = [former, proposed].map((all) => all.slice(head, all.length - tail));
  const changed =
    before.length + after.length === 0
      ? []
      : compareTrees({ blocks: before }, { blocks: after }).entries.flatMap(({ block }) =>
          plainlyMarked(block),
        );
  return [...proposed.slice(0, head), ...changed, ...proposed.slice(proposed.length - tail)];
}
