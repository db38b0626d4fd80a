import type { Pairing, Sides } from "./side";

type Name = keyof Pairing;

function spread<Item>(sides: Sides<Item>, links: readonly Pairing[], own: Name, other: Name): void {
  const { symbols, taken } = sides[own];
  for (let first = 0, last = 0; first < links.length; first = ++last) {
    let start = links[first][own][0];
    let end = start + 1;
    while (symbols[start - 1] === symbols[start]) start--;
    while (symbols[end] === symbols[start]) end++;
    while (last + 1 < links.length && links[last + 1][own][0] < end) last++;
    let spare = end - start - (last - first + 1);
    if (spare === 0) continue;

    taken.fill(0, start, end);
    let next = start;
    for (let index = first; index <= last; index++) {
      const previous: Pairing | undefined = links[index - 1];
      const unpaired = links[index][other][0] - (previous?.[other][0] ?? -1) - 1;
      const alreadyFree = next - (previous?.[own][0] ?? -1) - 1;
      const left = Math.min(Math.max(unpaired - alreadyFree, 0), spare);
      spare -= left;
      next += left;
      taken[next] = 1;
      links[index][own][0] = next++;
    }
  }
}

/**
 * In a row of identical items, any may be the ones left unpaired. This leaves those that face an
 * unpaired item of the other text, which is likely their edited form.
 */
export function spreadOverRepeats<Item>(sides: Sides<Item>, links: readonly Pairing[]): void {
  spread(sides, links, "before", "after");
  spread(sides, links, "after", "before");
}
