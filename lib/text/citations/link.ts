import type { Block, Change, Inline, Link, Tree } from "../tree";
import { mapCellBlocks } from "../walk";
import type { Citation } from "./citation";
import { isArabicTree, readBlock, runLength, type RunPlace } from "./runs";

/** Where a citation leads, if anywhere. `block` is the index of the top-level block that cites. */
export type UrlFor = (citation: Citation, block: number) => string | undefined;

type Links = readonly (Link | undefined)[];

/** Cuts a run wherever the link of its characters changes. */
function linkRun(run: Inline, offset: number, links: Links): Inline[] {
  if (run.type !== "text" || run.link || run.text === "") return [run];
  const pieces: Inline[] = [];
  let start = 0;
  for (let end = 1; end <= run.text.length; end++) {
    const link = links[offset + start];
    if (end < run.text.length && links[offset + end] === link) continue;
    pieces.push({ ...run, text: run.text.slice(start, end), ...(link && { link }) });
    start = end;
  }
  return pieces;
}

function linkBlock(
  block: Block,
  place: RunPlace,
  urlFor: (citation: Citation) => string | undefined,
): Block {
  if (block.type === "table") {
    return mapCellBlocks(block, (inner) => linkBlock(inner, { ...place, inCell: true }, urlFor));
  }
  if (block.type !== "paragraph" && block.type !== "heading") return block;
  const linksWithout = (hidden: Change["kind"]): Links => {
    const { text, citations } = readBlock(block, place, hidden);
    const links = new Array<Link | undefined>(text.length);
    for (const citation of citations) {
      const url = urlFor(citation);
      if (url) links.fill({ url }, citation.start, citation.end);
    }
    return links;
  };
  // Deleted words lead where the old text led, and all others where the new text does.
  const current = linksWithout("delete");
  const hasDeletion = block.runs.some((run) => run.change?.kind === "delete");
  const former = hasDeletion ? linksWithout("insert") : [];
  let offset = 0;
  const runs = block.runs.flatMap((run) => {
    const start = offset;
    offset += runLength(run);
    return linkRun(run, start, run.change?.kind === "delete" ? former : current);
  });
  return { ...block, runs };
}

/** Adds a link to the runs of each citation, for display. Words and authors' links stay as they are. */
export function linkCitations(tree: Tree, urlFor: UrlFor): Tree {
  const place = { arabic: isArabicTree(tree), inCell: false };
  const blocks = tree.blocks.map((block, index) =>
    linkBlock(block, place, (citation) => urlFor(citation, index)),
  );
  return { ...tree, blocks };
}
