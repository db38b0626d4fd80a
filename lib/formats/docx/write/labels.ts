import { labelOf } from "../../../text/label";
import type { Container, Inline } from "../../../text/tree";
import { isOn, type WrittenSide } from "./setting";

/** The dash or number with which a paragraph opens its items, each followed by a tab. */
export function tabbedSigns(within: readonly Container[]): string {
  const items = within.filter((container) => container.type === "item");
  if (items.length > 0 && !items.some(({ opens }) => opens)) return "";
  const opened = items.filter(({ opens }) => opens);
  return opened.map(({ bullet }) => `${bullet.replace(/^[-*+]$/, "–")}\t`).join("");
}

export function labelOn(
  side: WrittenSide,
  runs: readonly Inline[],
  type: "paragraph" | "heading",
): ReturnType<typeof labelOf> {
  const own = runs.filter(({ change }) => isOn(side, change));
  return labelOf(type === "heading" ? { type, level: 2, runs: own } : { type, runs: own });
}

/** House style has a tab, and not a space, after a paragraph's number. Undefined where neither follows. */
export function withTabAfter(
  side: WrittenSide,
  length: number,
  runs: readonly Inline[],
): readonly Inline[] | undefined {
  let left = length;
  for (const [index, run] of runs.entries()) {
    if (!isOn(side, run.change)) continue;
    if (run.type !== "text") break;
    if (left < run.text.length) {
      if (!" \t".includes(run.text[left])) break;
      const text = `${run.text.slice(0, left)}\t${run.text.slice(left + 1)}`;
      return runs.with(index, { ...run, text });
    }
    left -= run.text.length;
  }
  return undefined;
}
