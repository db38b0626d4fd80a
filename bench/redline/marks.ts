export interface Marks {
  /** Characters other than spaces that are inserted or deleted. Moved ones do not count. */
  readonly characters: number;
  /** Marks of one kind with nothing but spaces between them are one fragment. */
  readonly fragments: number;
  /** The same, where a marker line or a bullet does not part two marks either. */
  readonly passages: number;
}

const tag = /(?<!\\)<(\/?)(ins|del)( data-move="[^"]*")?>/g;
const layout = /^[ >]*(?:ADD|SUP|<!--.*-->)$|^[ >]*(?:[-#]+|\d+[.)]) |\|/gm;

/** Counts from the marked text alone, the same way for every tool. */
export function countMarks(marked: string): Marks {
  const open: { kind: string; isMove: boolean }[] = [];
  const counts = { characters: 0, fragments: 0, passages: 0 };
  let fragment: string | undefined;
  let passage: string | undefined;
  let reached = 0;
  for (const { 0: whole, 1: closes, 2: kind, 3: move, index } of marked.matchAll(tag)) {
    const text = marked.slice(reached, index);
    const inside = open.at(-1);
    if (inside && !inside.isMove) {
      counts.characters += text.replace(/\s/g, "").length;
      if (fragment !== inside.kind) counts.fragments++;
      if (passage !== inside.kind) counts.passages++;
      fragment = passage = inside.kind;
    } else {
      if (text.trim()) fragment = undefined;
      if (`.${text}`.replace(layout, "").trim() !== ".") passage = undefined;
    }
    if (closes) open.pop();
    else open.push({ kind, isMove: move !== undefined });
    reached = index + whole.length;
  }
  return counts;
}
