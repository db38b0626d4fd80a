import { labelOf } from "../../text/label";
import { type LabelPart, printSteps } from "../../text/renumber/steps";
import type { Block } from "../../text/tree";
import { type Hunk, moveOf } from "./hunks";
import {
  inLatinDigits,
  keepsProvisions,
  type LabelledText,
  labelledText,
  type MergeSide,
  textOfSide,
} from "./sides";

/** What one side does to a provision of the base, that others' changes may depend on. */
export interface Fate {
  readonly side: MergeSide;
  readonly hunks: readonly Hunk[];
  readonly isGone?: boolean;
  readonly isMoved?: boolean;
  /** Its new number or letter. */
  readonly steps?: readonly LabelPart[];
}

/** Whether a side does more than reword provisions. Most do not, and need no closer look. */
export function restructures(base: readonly Block[], { hunks }: MergeSide): boolean {
  const label = (block: Block): string | undefined => labelOf(inLatinDigits(block))?.text;
  return hunks.some(
    ({ start, end, items, marked: [{ change, formerWithin }] }) =>
      (change ?? formerWithin) !== undefined ||
      items.length !== end - start ||
      label(items[0]) !== label(base[start]),
  );
}

/** The provisions of the base that some side deletes, moves or renumbers. */
export class Fates {
  readonly text: LabelledText;
  private readonly byIndex = new Map<number | undefined, Fate[]>();

  constructor(base: readonly Block[], sides: readonly MergeSide[]) {
    this.text = labelledText(base);
    for (const side of sides.filter((each) => restructures(base, each))) {
      const { blocks, labels } = textOfSide(base, side);
      const kept = new Set<number>();
      blocks.forEach(({ origin, hunk }, index) => {
        if (origin === undefined || kept.has(origin)) return;
        kept.add(origin);
        if (!hunk) return;
        const move = moveOf(hunk);
        const hunks = move ? side.hunks.filter((each) => moveOf(each) === move) : [hunk];
        const [before, after] = [this.text.labels.get(origin)?.steps, labels.get(index)?.steps];
        const steps =
          before && after && printSteps(before) !== printSteps(after) ? after : undefined;
        if (move ?? steps) this.add(origin, { side, hunks, steps, isMoved: move !== undefined });
      });
      for (const hunk of side.hunks.filter((each) => !keepsProvisions(each))) {
        for (let index = hunk.start; index < hunk.end; index++) {
          if (!kept.has(index)) this.add(index, { side, hunks: [hunk], isGone: true });
        }
      }
    }
  }

  get isEmpty(): boolean {
    return this.byIndex.size === 0;
  }

  /** What the others do to a provision that this side leaves where it is, under its number. */
  unknownTo(side: MergeSide, index: number | undefined): readonly Fate[] {
    const fates = this.byIndex.get(index) ?? [];
    return fates.some((fate) => fate.side.authors === side.authors) ? [] : fates;
  }

  private add(index: number, fate: Fate): void {
    if (!this.byIndex.get(index)?.push(fate)) this.byIndex.set(index, [fate]);
  }
}
