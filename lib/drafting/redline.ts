import { compareTrees } from "../redline/compare";
import { redlineOf } from "../redline/markers";
import type { Marker, Redline } from "../redline/redline";
import { resolveRedline } from "../redline/resolve";
import { labelOf } from "../text/label";
import { writeMarkdown } from "../text/markdown/write";
import type { Block, Inline } from "../text/tree";
import type { Baseline, DraftContent } from "./content";
import { treeOf } from "./parsed";
import { alignTranslation } from "./translation";
import { labelRuns } from "./untranslated";

const inserted = { kind: "insert" } as const;
const deleted = { kind: "delete" } as const;

function unknownFormer(block: Block): Block {
  const runs: Inline[] = [...labelRuns(block), { type: "omission" }];
  return {
    type: "paragraph",
    ...(block.within && { within: block.within }),
    runs,
    change: deleted,
  };
}

/** A modified provision whose old wording is not known in this language. */
function replacing(former: Block, block: Block): Block[] {
  if (block.type !== "paragraph" && block.type !== "heading") {
    return [unknownFormer(former), { ...block, change: inserted }];
  }
  const label = labelOf(former)?.kind === "attachment" ? [] : labelRuns(former);
  const old: Inline[] = [...label, { type: "omission" }];
  const runs = [
    ...old.map((run) => ({ ...run, change: deleted })),
    ...block.runs.map((run) => ({ ...run, change: inserted })),
  ];
  return [{ ...block, runs }];
}

/**
 * Where the Rule has no text in a language, a translation changes where its source does. The old
 * wording of those provisions is shown as not reproduced.
 */
function followingSource(source: NonNullable<Baseline["source"]>, content: DraftContent): Redline {
  const former = treeOf(source.former);
  const { markdown } = source.content;
  const rendered = content.rendered?.markdown ?? markdown;
  const { rows } = alignTranslation({ source: markdown, rendered, translation: content.markdown });
  const twins = new Map(rows.map((row) => [row.source, row.translation]));
  const { blocks } = treeOf(content.markdown);
  const marked = blocks.map((block) => [block]);
  const opening: Block[] = [];
  let last = opening;
  for (const { marker, before, after } of compareTrees(former, treeOf(markdown)).entries) {
    if (after.length === 0) last.push(unknownFormer(former.blocks[before[0]]));
    for (const [part, index] of after.entries()) {
      const at = twins.get(index);
      if (at === undefined) continue;
      const isNew = before.length === 0 || part > 0;
      if (isNew) marked[at] = [{ ...blocks[at], change: inserted }];
      else if (marker !== "NOC") marked[at] = replacing(former.blocks[before[0]], blocks[at]);
      last = marked[at];
    }
  }
  return redlineOf([...opening, ...marked.flat()]);
}

export function redlineFor({ former, source }: Baseline, content: DraftContent): Redline {
  const markdown = content.suppresses ? "" : content.markdown;
  return former === undefined && source?.former && markdown
    ? followingSource(source, content)
    : compareTrees(treeOf(former ?? ""), treeOf(markdown));
}

/** The text that it would replace, as far as that is known in its language. */
export function formerFor(baseline: Baseline, content: DraftContent): string {
  return baseline.former ?? writeMarkdown(resolveRedline(redlineFor(baseline, content), "reject"));
}

/** Computed from the texts, except that an imported circular keeps what it declared. */
export function markerFor(baseline: Baseline, content: DraftContent, redline: Redline): Marker {
  if (content.suppresses) return "SUP";
  if (baseline.declared) return baseline.declared;
  if (!baseline.revises) return "ADD";
  const isRetitled = Boolean(baseline.formerTitle) && baseline.formerTitle !== content.title.trim();
  const isWhole = redline.marker === "ADD" || redline.marker === "SUP";
  return isWhole || (isRetitled && redline.marker === "NOC") ? "MOD" : redline.marker;
}
