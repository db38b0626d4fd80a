import { labelOf } from "../../text/label";
import { isNote } from "../../text/plain";
import type { Block } from "../../text/tree";
import { byCodeUnits, keyOf, textOf, wordsIn } from "./content";
import type { MergeRules } from "./rules";

interface Insertion {
  readonly items: readonly Block[];
}

/** The share of the shorter text's words above which two texts are versions of one provision. */
const likeness = 0.6;

/** The number, letter or footnote sign that a block takes, which no other can have. */
function claimOf(block: Block): string | undefined {
  const opened = block.within?.findLast(({ opens }) => opens);
  if (opened?.type === "footnote") return `note ${opened.name}`;
  if (opened?.type === "item" && /\d/.test(opened.bullet)) return opened.bullet;
  return labelOf(block)?.value;
}

export function wordSetOf(blocks: readonly Block[]): Set<string> {
  return new Set(wordsIn(textOf(blocks)));
}

export function areAlike(first: ReadonlySet<string>, second: ReadonlySet<string>): boolean {
  const shared = [...first].filter((word) => second.has(word)).length;
  return shared > likeness * Math.min(first.size, second.size);
}

/** What continues the provision above comes first, then new numbers in order, then footnotes. */
function orderOf({ items: [first] }: Insertion): string {
  const claim = claimOf(first) ?? "";
  const startsSection = first.type === "heading" || labelOf(first)?.kind === "number";
  const isNote = first.within?.[0]?.type === "footnote" && first.within[0].opens;
  const rank = isNote ? 3 : startsSection ? 2 : Number(!first.within);
  return `${rank} ${claim.replace(/\d+/g, (digits) => digits.padStart(4, "0"))} ${keyOf(first)}`;
}

/**
 * Puts different insertions at one place in reading order. Those in one group are rivals: they
 * take the same label, or say much the same.
 */
export function arrangeInsertions<Each extends Insertion>(
  insertions: readonly Each[],
  rules: MergeRules = "current",
): Each[][] {
  const traits = insertions.map((insertion, index) => ({
    index,
    order: orderOf(insertion),
    claims: new Set(insertion.items.map((block) => claimOf(block) ?? keyOf(block))),
    // Footnotes under different signs are different, however alike.
    words: wordSetOf(insertion.items.filter((block) => rules === "first" || !isNote(block))),
  }));
  let groups: (typeof traits)[] = [];
  for (const each of traits) {
    const isRival = ({ claims, words }: typeof each): boolean =>
      [...claims].some((claim) => each.claims.has(claim)) || areAlike(words, each.words);
    const rivals = groups.filter((group) => group.some(isRival));
    const joined = [...rivals.flat(), each].sort((a, b) => a.index - b.index);
    groups = [...groups.filter((group) => !rivals.includes(group)), joined];
  }
  return groups
    .sort(([a], [b]) => byCodeUnits(a.order, b.order))
    .map((group) => group.map(({ index }) => insertions[index]));
}
