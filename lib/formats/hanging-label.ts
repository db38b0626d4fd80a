import { type Label, labelOf } from "../text/label";
import type { Container, Heading, Inline, Paragraph } from "../text/tree";

interface Split {
  readonly kind?: Label["kind"];
  readonly label: readonly Inline[];
  readonly rest: readonly Inline[];
}

/** Parts the label from the words. In a redline it holds both the old and the new number. */
export function splitLabel(block: Paragraph | Heading): Split {
  const labelWithout = (kind: string): Label | undefined =>
    labelOf({ ...block, runs: block.runs.filter(({ change }) => change?.kind !== kind) });
  const [former, proposed] = [labelWithout("insert"), labelWithout("delete")];
  const kind = (proposed ?? former)?.kind;
  if (!kind || kind === "attachment") return { kind, label: [], rest: block.runs };

  const left = { delete: former?.text.length ?? 0, insert: proposed?.text.length ?? 0 };
  const label: Inline[] = [];
  const rest = [...block.runs];
  for (let run = rest[0]; run?.type === "text"; run = rest[0]) {
    const sides = run.change ? [run.change.kind] : (["delete", "insert"] as const);
    const length = Math.min(run.text.length, ...sides.map((side) => left[side]));
    if (length === 0) break;
    for (const side of sides) left[side] -= length;
    label.push({ ...run, text: run.text.slice(0, length) });
    if (length < run.text.length) rest[0] = { ...run, text: run.text.slice(length) };
    else rest.shift();
  }
  // The space after a label belongs to the gap, where a mark on it would only look like a stray line.
  const [first] = rest;
  if (label.length > 0 && first?.type === "text")
    rest[0] = { ...first, text: first.text.trimStart() };
  return { kind, label, rest };
}

/** The dash, number or footnote sign with which a block opens its item. */
export function signsOf(within: readonly Container[] = []): string {
  const signs = within.flatMap((container) => {
    if (!container.opens || container.type === "quote") return [];
    return container.type === "footnote"
      ? container.name
      : container.bullet.replace(/^[-*+]$/, "–");
  });
  return signs.join(" ");
}
