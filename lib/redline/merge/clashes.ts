import { isNote, plainText } from "../../text/plain";
import type { Labelled } from "../../text/renumber/labelled";
import { printSteps } from "../../text/renumber/steps";
import type { Block } from "../../text/tree";
import type { ConflictCause } from "./brackets";
import { groupBy, keyOf } from "./content";
import type { Fate, Fates } from "./fates";
import type { Hunk } from "./hunks";
import { type LabelledText, type MergeSide, type MergeSideText, textOfSide } from "./sides";

/** Changes to different provisions that cannot all be made. */
export interface Clash {
  readonly cause: ConflictCause;
  readonly hunks: readonly Hunk[];
}

/** Names a series of labels alike for every side: a list by its place in the base. */
function seriesOf({ list, scope, index }: Labelled, text: MergeSideText, fates: Fates): string {
  if (!list) return `${scope.attachment} ${[...new Set(text.scopes)].indexOf(scope)}`;
  const former = list.items.map((item) => fates.text.labels.get(text.blocks[item.index].origin));
  const known = former.find((item) => item?.list)?.list;
  if (known) return `list ${known.items[0].index}`;
  const above = text.blocks.slice(0, index).findLast(({ origin }) => origin !== undefined);
  return `list after ${above?.origin} ${list.alphabet}`;
}

/** The number, letter or sign of a block, which no other in its text may have. */
function signOf(text: LabelledText, index: number): string | undefined {
  const { kind, label, section } = text.provisions[index];
  if (kind === "note") return section;
  if (kind === "attachment") return `attachment ${label?.value}`;
  const steps = text.labels.get(index)?.steps;
  return steps && printSteps(steps);
}

/** Where sides give one label to different provisions. */
export function labelClashes(
  base: readonly Block[],
  sides: readonly MergeSide[],
  fates: Fates,
): Clash[] {
  const claims = sides.flatMap((side) => {
    const text = textOfSide(base, side);
    return text.blocks.flatMap(({ block, origin, hunk }, index) => {
      const sign = hunk && signOf(text, index);
      if (!hunk || !sign || (origin !== undefined && signOf(fates.text, origin) === sign))
        return [];
      const labelled = text.labels.get(index);
      const label = labelled ? `${seriesOf(labelled, text, fates)} ${sign}` : sign;
      return { hunk, label, claimant: origin ?? `${hunk.start} ${keyOf(block)}` };
    });
  });
  return groupBy(claims, ({ label }) => label)
    .filter((rivals) => new Set(rivals.map(({ claimant }) => claimant)).size > 1)
    .filter((rivals) => new Set(rivals.map(({ hunk }) => hunk.authors)).size > 1)
    .map((rivals) => ({ cause: "same-label", hunks: rivals.map(({ hunk }) => hunk) }));
}

/** The blocks that one falls under: provisions, the items that enclose it, what leads into its list. */
function parentsOf({ blocks, labelled, labels }: MergeSideText, index: number): number[] {
  const lastBefore = (end: number, test: (block: Block) => boolean): number =>
    blocks.slice(0, end).findLastIndex(({ block }) => test(block));
  const { within = [] } = blocks[index].block;
  const enclosing = within.flatMap(({ opens }, depth) =>
    opens ? [] : lastBefore(index, (block) => block.within?.[depth]?.opens ?? false),
  );
  if (isNote(blocks[index].block)) return enclosing;
  const list = labels.get(index)?.list;
  const lead = lastBefore(list?.items[0].index ?? index, (block) => !block.within);
  const isLed = lead >= 0 && (list ?? within[0]) && /[:：]\s*$/.test(plainText(blocks[lead].block));
  const covering = labelled.filter((one) => one.index < index && index < one.end);
  return [...covering.map((one) => one.index), ...enclosing, ...(isLed ? [lead] : [])];
}

function headingOver({ blocks }: MergeSideText, index: number): number | undefined {
  const own = blocks[index].block;
  if (isNote(own)) return undefined;
  const depth = own.type === "heading" ? own.level : Infinity;
  return blocks
    .slice(0, index)
    .findLast(({ block }) => block.type === "heading" && block.level < depth)?.origin;
}

function takesAway({ isGone, isMoved }: Fate): boolean {
  return Boolean(isGone ?? isMoved);
}

/** Where a side adds a block under a provision that another deletes, moves away or renumbers. */
export function parentClashes(base: readonly Block[], side: MergeSide, fates: Fates): Clash[] {
  const text = textOfSide(base, side);
  const removal = (other: MergeSide, index: number): Fate | undefined =>
    fates.unknownTo(side, index).find((fate) => fate.side === other && takesAway(fate));
  return text.blocks.flatMap(({ origin, hunk }, index): Clash[] => {
    if (origin !== undefined || !hunk) return [];
    const heading = headingOver(text, index);
    const parents = parentsOf(text, index).map((parent) => text.blocks[parent]?.origin);
    const isNumbered = text.provisions[index].kind === "number";
    return [...new Set([...parents, heading])].flatMap((parent) =>
      fates.unknownTo(side, parent).flatMap((fate): Clash[] => {
        if (!takesAway(fate)) {
          // 3.1 would stand under what is now 4.
          const isStranded = isNumbered && parents.includes(parent);
          return isStranded ? [{ cause: "under-renumbered", hunks: [...fate.hunks, hunk] }] : [];
        }
        const hunks: Hunk[] = [];
        let end = parent ?? 0;
        for (let next; (next = removal(fate.side, end)); end++) hunks.push(...next.hunks);
        // A heading may go and leave its provisions standing.
        if (!parents.includes(parent) && end < hunk.start) return [];
        return [{ cause: "under-deleted", hunks: [...hunks, hunk] }];
      }),
    );
  });
}
