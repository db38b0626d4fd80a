interface Annex {
  readonly title: string;
  readonly drafts: readonly string[];
}

export type Move = "up" | "down" | "join" | "raise" | "split";

function swapped<Item>(items: readonly Item[], first: number): readonly Item[] {
  if (first < 0 || first + 1 >= items.length) return items;
  return items.toSpliced(first, 2, items[first + 1], items[first]);
}

/** `order` is a move and a draft's id. The first three moves take the draft's whole annex. */
export function rearranged(annexes: readonly Annex[], order: string): readonly Annex[] {
  const [move, draft] = order.split(" ");
  const at = annexes.findIndex(({ drafts }) => drafts.includes(draft));
  if (at < 0) return annexes;
  const { title, drafts } = annexes[at];
  if (move === "up") return swapped(annexes, at - 1);
  if (move === "down") return swapped(annexes, at);
  if (move === "raise")
    return annexes.with(at, { title, drafts: swapped(drafts, drafts.indexOf(draft) - 1) });
  if (move === "join" && at > 0) {
    const above = annexes[at - 1];
    const titles = [above.title, title].filter(Boolean);
    return annexes.toSpliced(at - 1, 2, {
      title: titles.join("; "),
      drafts: [...above.drafts, ...drafts],
    });
  }
  if (move === "split" && drafts.length > 1) {
    const rest = drafts.filter((other) => other !== draft);
    return annexes.toSpliced(at, 1, { title, drafts: rest }, { title: "", drafts: [draft] });
  }
  return annexes;
}
