import { reopened } from "../redline/merge/nesting";
import type { Redline } from "../redline/redline";
import { writeMarkdown } from "../text/markdown/write";
import { noteOf } from "../text/plain";
import { namesCalledIn } from "../text/notes";
import type { Block } from "../text/tree";
import { treeOf } from "./parsed";

/** The text `from`, with only some entries of the redline that leads from it to `to`. */
export function takeChanges(
  from: string,
  to: string,
  redline: Redline,
  entries: ReadonlySet<number>,
): string {
  const [former, proposed] = [treeOf(from).blocks, treeOf(to).blocks];
  const blocks = redline.entries.flatMap(({ marker, before, after }, entry) =>
    marker === "NOC" || entries.has(entry)
      ? after.map((index) => proposed[index])
      : before.map((index) => former[index]),
  );
  // A call is only text unless its footnote is there, so one that was not taken holds its place.
  const defined = new Set(blocks.map(noteOf));
  const awaited = [...namesCalledIn(blocks)]
    .filter((name) => !defined.has(name))
    .map((name): Block => ({
      type: "paragraph",
      within: [{ type: "footnote", name, opens: true }],
      runs: [{ type: "omission" }],
    }));
  return writeMarkdown({ blocks: reopened([...blocks, ...awaited]) });
}
