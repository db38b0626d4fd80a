import { isBlank, runText } from "./plain";
import type { Block, Change, Inline, Style } from "./tree";
import { mapEachRun, mapLeaves } from "./walk";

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

/** Gives a change to all that has none yet. */
export function withChange(block: Block, kind: Change["kind"]): Block {
  return mapLeaves(block, (leaf) =>
    leaf.type === "formula" || leaf.type === "codeBlock" || isEmptyItem(leaf)
      ? { ...leaf, change: leaf.change ?? { kind } }
      : mapEachRun(leaf, (run) => ({ ...run, change: run.change ?? { kind } })),
  );
}
