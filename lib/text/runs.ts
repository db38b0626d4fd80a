import { mapCellBlocks } from "./cells";
import { isBlank, runText } from "./plain";
import type { Block, Inline, Link, Style } from "./tree";

/** Rewrites each list of runs in a block, those in table cells included. */
export function mapRuns(
  block: Block,
  rewrite: (runs: readonly Inline[]) => readonly Inline[],
): Block {
  if (block.type === "table") {
    return mapCellBlocks(block, (inner) => mapRuns(inner, rewrite));
  }
  const holdsRuns = block.type === "paragraph" || block.type === "heading";
  return holdsRuns ? { ...block, runs: rewrite(block.runs) } : block;
}

/** Each list of runs in a block: one for a paragraph, one for each paragraph of a table. */
export function runLists(block: Block): (readonly Inline[])[] {
  if (block.type === "table") {
    return block.rows.flatMap((row) => row.cells.flatMap((cell) => cell.blocks.flatMap(runLists)));
  }
  return block.type === "paragraph" || block.type === "heading" ? [block.runs] : [];
}

/** Rewrites the strings of a run that are not its words: addresses, titles, a description, LaTeX. */
export function mapAttributes(run: Inline, rewrite: (value: string) => string): Inline {
  const target = ({ url, title }: Link): Link => ({
    url: rewrite(url),
    ...(title && { title: rewrite(title) }),
  });
  const linked = run.link ? { ...run, link: target(run.link) } : run;
  if (linked.type === "image") return { ...linked, ...target(linked), alt: rewrite(linked.alt) };
  return linked.type === "math" ? { ...linked, latex: rewrite(linked.latex) } : linked;
}

/** An item that is only its number or dash. */
export function isEmptyItem(block: Block): boolean {
  const item = block.within?.at(-1);
  return (
    block.type === "paragraph" && block.runs.length === 0 && item?.type === "item" && item.opens
  );
}

export function hasStyle(run: Inline, style: Style): boolean {
  return run.styles?.includes(style) ?? false;
}

export function withoutStyle(run: Inline, style: Style): Inline {
  const styles = run.styles?.filter((other) => other !== style);
  return { ...run, styles: styles?.length ? styles : undefined };
}

/** Whether a style covers every word. Punctuation and formulas often stand outside it. */
export function isWholly(runs: readonly Inline[], style: Style): boolean {
  const worded = runs.filter((run) => run.type === "text" && /[\p{L}\d]/u.test(run.text));
  return worded.length > 0 && worded.every((run) => hasStyle(run, style));
}

export function withoutBlanket(runs: readonly Inline[], style: Style): readonly Inline[] {
  return isWholly(runs, style) ? runs.map((run) => withoutStyle(run, style)) : runs;
}

export function trimmed(runs: readonly Inline[]): Inline[] {
  const first = runs.findIndex((run) => !isBlank(run));
  const kept = first < 0 ? [] : runs.slice(first, runs.findLastIndex((run) => !isBlank(run)) + 1);
  return kept.map((run, place) => {
    if (run.type !== "text") return run;
    const text = place === 0 ? run.text.trimStart() : run.text;
    return { ...run, text: place === kept.length - 1 ? text.trimEnd() : text };
  });
}

/** Takes off the words that the runs open with, however they are spaced and styled. */
export function withoutLead(runs: readonly Inline[], lead: string): Inline[] {
  let remaining = lead.replace(/\s/g, "").length;
  const rest = runs.flatMap((run): Inline[] => {
    if (remaining <= 0 || run.type === "footnoteCall" || run.change?.kind === "delete")
      return [run];
    const text = runText(run);
    let cut = 0;
    for (; cut < text.length && remaining > 0; cut++) if (/\S/.test(text[cut])) remaining--;
    return run.type === "text" && cut < text.length ? [{ ...run, text: text.slice(cut) }] : [];
  });
  return trimmed(rest);
}

export function namesCalledIn(blocks: readonly Block[]): Set<string> {
  const runs = blocks.flatMap(runLists).flat();
  return new Set(runs.flatMap((run) => (run.type === "footnoteCall" ? run.name : [])));
}
