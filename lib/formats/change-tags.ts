import { continuing } from "../redline/resolve";
import type { Block, Inline, TextRun, Tree } from "../text/tree";

/** `(MOD RRB21/479)`, printed after a provision that the Board changed. It is no part of the text. */
interface TagRun extends TextRun {
  readonly isTag: true;
}

export function isTag(run: Inline): run is TagRun {
  return "isTag" in run;
}

/** For print. `tagOf` is given the index of each block. */
export function withTags({ blocks }: Tree, tagOf: (index: number) => string | undefined): Tree {
  const tagged = blocks.flatMap((block, index): Block[] => {
    const tag = tagOf(index);
    if (!tag) return [block];
    const run: TagRun = { type: "text", text: ` ${tag.replace(" ", "\u00a0")}`, isTag: true };
    if (block.type === "paragraph" || block.type === "heading") {
      return [{ ...block, runs: [...block.runs, run] }];
    }
    const within = block.within && continuing(block.within);
    return [block, { type: "paragraph", runs: [run], within }];
  });
  return { blocks: tagged };
}
