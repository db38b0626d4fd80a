import { latinOrdinals } from "../label";

/** One part of a label: `3bis` is 3 with a rank of 1, and so is `3A`. */
export interface Step {
  readonly number: number;
  readonly rank: number;
}

function rankOf(suffix: string): number {
  const ordinal = latinOrdinals.findIndex((word) => word === suffix);
  return ordinal >= 0 ? ordinal + 1 : Math.max((suffix.codePointAt(0) ?? 0) - 64, 0);
}

export function stepsOf(label: string): Step[] {
  return label.split(".").map((part) => ({
    number: parseInt(part, 10),
    rank: rankOf(part.replace(/^\d+/, "")),
  }));
}

/** Reading order: 2, 2.1, 2.1.1, 2.1bis, 2.2, 10. */
export function compareSteps(first: readonly Step[], second: readonly Step[]): number {
  for (let depth = 0; depth < Math.min(first.length, second.length); depth++) {
    const order =
      first[depth].number - second[depth].number || first[depth].rank - second[depth].rank;
    if (order !== 0) return order;
  }
  return first.length - second.length;
}

/** Whether a label can come straight after another: 2.3.1, 2.3bis, 2.4, 3 or 3.1 after 2.3. */
export function follows(previous: readonly Step[], next: readonly Step[]): boolean {
  let depth = 0;
  while (previous[depth] && next[depth] && compareSteps([previous[depth]], [next[depth]]) === 0) {
    depth++;
  }
  if (depth === next.length) return false;
  const opens = (steps: readonly Step[]): boolean => steps.every(({ number }) => number <= 1);
  if (depth === previous.length) return opens(next.slice(depth));
  const gap = next[depth].number - previous[depth].number;
  const isNext = gap === 1 || (gap === 0 && next[depth].rank > previous[depth].rank);
  return isNext && opens(next.slice(depth + 1));
}

/** In a sorted list, the index of the last item that is not past a point, or -1. */
export function lastWhere<Item>(items: readonly Item[], isUpTo: (item: Item) => boolean): number {
  let [low, high] = [-1, items.length - 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (isUpTo(items[middle])) low = middle;
    else high = middle - 1;
  }
  return low;
}
