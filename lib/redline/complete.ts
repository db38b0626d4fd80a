import { mirror } from "../text/citations/citation";
import { hasMirroredLabels } from "../text/mirrored";
import { hasOmission, isNote, runsOf } from "../text/plain";
import { provisionsOf } from "../text/provisions";
import type { Block, Tree } from "../text/tree";
import { filled } from "./complete/fill";
import { countBefore, depthOf, leading } from "./complete/order";
import {
  amendments,
  anchorsIn,
  isHead,
  piecesOf,
  type PlacedBlock,
  sectionsOf,
  wordsOf,
} from "./complete/pieces";
import { blockKey } from "./keys";

/** A revision as a circular prints it: partly, and with what it believes the old text to be. */
export interface Excerpt {
  readonly proposed: Tree;
  readonly former: Tree;
  /** Provisions replaced as a whole, with all that is under them. */
  readonly replaced: readonly string[];
}

export interface Disagreement {
  /**
   * "differs": the old text printed is not the stored one. "missing": the stored text lacks a
   * provision that the circular takes for granted. "unmentioned": the circular says nothing of it.
   */
  readonly kind: "differs" | "missing" | "unmentioned";
  readonly provision: string;
}

/** Walks through what a circular prints, and puts in the stored blocks that it passes over. */
class Completion {
  readonly blocks: Block[] = [];
  readonly disagreements = new Map<string, Disagreement>();
  private readonly stored: Map<string, PlacedBlock[]>;
  /** The stored block that each block of the printed old text is. */
  private readonly homes = new Map<PlacedBlock, PlacedBlock>();
  /** The stored blocks that are not printed, by the last one before them that is. */
  private readonly passedAfter = new Map<PlacedBlock | undefined, PlacedBlock[]>();
  /** The sections that are printed whole, in other paragraphs than the stored ones. */
  private readonly recut = new Set<string>();
  /** The sections of which the circular says that it leaves out text. */
  private readonly elided = new Set<string>();
  private readonly proposedNotes: Set<string>;
  /** Searches for a label that found none, so that a long stretch is not read again for each new item. */
  private readonly fruitless = new Set<string>();

  /** The last stored block met in print, and what follows it that is not yet placed. */
  private anchor?: { readonly home: PlacedBlock; readonly isStruck: boolean };
  private passed: PlacedBlock[];
  /** Since that block: whether there was a gap, and whether a new block was placed after it by guess. */
  private gap: "none" | "open" | "guessed" = "none";

  constructor(
    held: readonly PlacedBlock[],
    former: readonly PlacedBlock[],
    proposed: readonly PlacedBlock[],
    private readonly replaced: ReadonlySet<string>,
  ) {
    this.stored = sectionsOf(held);
    this.proposedNotes = new Set(
      proposed.flatMap(({ kind, address }) => (kind === "note" ? address : [])),
    );
    for (const [section, pieces] of sectionsOf(former)) this.findAnchors(section, pieces);
    this.findPassed(held);
    this.passed = [...(this.passedAfter.get(undefined) ?? [])];
    for (const [before, after] of amendments(former, proposed)) {
      const home = before && this.homes.get(before);
      if (home) this.takeAnchored(home, before, after);
      else if (before?.shows === "gap") this.takeGap(before, after);
      else if (after) this.takeNew(after);
    }
    this.place(this.passed.length);
  }

  private report(kind: Disagreement["kind"], provision: string): void {
    this.disagreements.set(`${kind} ${provision}`, { kind, provision });
  }

  private lineage(section?: string): string[] {
    if (section === undefined) return [];
    const head = this.stored.get(section)?.[0];
    return [section, ...this.lineage(head && isHead(head) ? head.parent : undefined)];
  }

  private findAnchors(section: string, pieces: readonly PlacedBlock[]): void {
    const held = this.stored.get(section);
    const shown = pieces.filter(({ shows }) => shows !== "gap");
    if (!held) {
      if (shown.length > 0) this.report("missing", section);
      return;
    }
    // The same words may be cut into paragraphs at other places.
    const all = (side: readonly PlacedBlock[]): string =>
      side.map(({ block }) => wordsOf(block)).join("");
    if (
      held.length !== pieces.length &&
      all(held) === all(pieces) &&
      !pieces.some(({ block }) => hasOmission(block))
    ) {
      this.homes.set(pieces[0], { ...held[0], block: pieces[0].block });
      this.recut.add(section);
      return;
    }
    for (const [piece, home] of anchorsIn(held, pieces)) this.homes.set(piece, home);
    if (shown.some((piece) => !this.homes.has(piece))) this.report("differs", section);
  }

  private findPassed(held: readonly PlacedBlock[]): void {
    const anchors = new Map([...this.homes.values()].map((home) => [home.index, home]));
    let last: PlacedBlock | undefined;
    let lastInBody: PlacedBlock | undefined;
    for (const piece of held) {
      const home = anchors.get(piece.index);
      if (home) [last, lastInBody] = [home, isNote(piece.block) ? lastInBody : home];
      if (home || this.recut.has(piece.section)) continue;
      // A circular prints its footnotes last, wherever the stored text has them.
      const after = isNote(piece.block) ? last : lastInBody;
      if (!this.passedAfter.get(after)?.push(piece)) this.passedAfter.set(after, [piece]);
    }
  }

  /** How many of the blocks still to be placed are in the section of the last one printed. */
  private get ownCount(): number {
    return leading(this.passed, ({ section }) => section === this.section);
  }

  private get section(): string {
    return this.anchor?.home.section ?? "";
  }

  private place(count: number): void {
    for (const piece of this.passed.splice(0, count)) {
      const { section, address } = piece;
      const lineage = this.lineage(section);
      const isOwn = section === this.section;
      const isElided = isOwn ? this.gap !== "none" : lineage.some((each) => this.elided.has(each));
      if (
        !(isOwn && isElided) &&
        [address, piece.parent ?? section, ...lineage].some((each) => this.replaced.has(each))
      )
        continue;
      this.blocks.push(piece.block);
      // A footnote is passed over with the paragraph that calls it, unless a new one takes its sign.
      const isExpected =
        isNote(piece.block) && !isOwn ? !this.proposedNotes.has(section) : isElided;
      if (!isExpected || (isOwn && this.anchor?.isStruck)) {
        this.report("unmentioned", isOwn && section ? address : section);
      }
    }
  }

  private takeAnchored(home: PlacedBlock, before: PlacedBlock, after?: PlacedBlock): void {
    this.checkTwins(home);
    this.place(this.passed.length);
    this.anchor = { home, isStruck: !after && isHead(home) };
    this.passed = [...(this.passedAfter.get(home) ?? [])];
    this.gap = "none";
    const block = this.completed(home, before, after ?? before);
    if (after) this.blocks.push(block);
    if (before.shows !== "stub") return;
    if (isHead(home)) {
      if (!after) this.passed.splice(0, this.ownCount);
      else this.openGap();
      return;
    }
    const inside = new Set([home.address]);
    const isInside = ({ address, parent = "" }: PlacedBlock): boolean =>
      inside.has(parent) && Boolean(inside.add(address));
    for (const piece of this.passed.splice(0, leading(this.passed, isInside))) {
      if (after) this.blocks.push(piece.block);
    }
  }

  /** Between two stretches that are left out, words that the section has twice may be either. */
  private checkTwins(home: PlacedBlock): void {
    const sides = [this.passed, this.passedAfter.get(home) ?? []].map((side) =>
      side.filter(({ section }) => section === home.section),
    );
    const words = wordsOf(home.block);
    if (
      sides.every((side) => side.length > 0) &&
      sides.flat().some(({ block }) => wordsOf(block) === words)
    ) {
      this.report("differs", home.section);
    }
  }

  private completed(home: PlacedBlock, before: PlacedBlock, after: PlacedBlock): Block {
    const [held, former, proposed] = [home.block, before.block, after.block];
    const isUnchanged = blockKey(former) === blockKey(proposed);
    // What is printed only to show the place keeps its stored styles and footnote calls.
    const isReminder =
      wordsOf(held) === wordsOf(former) &&
      !runsOf(former).some(({ type }) => type === "footnoteCall");
    if (isUnchanged && (before.shows === "stub" || isReminder)) return held;
    // A provision suppressed and another added, both unprinted, look the same as one renumbered.
    if (before.shows === "stub") this.report("differs", home.section);
    const block = filled({ held, former, proposed }, (kind) =>
      this.report(kind, kind === "differs" ? home.section : home.address),
    );
    if (hasOmission(block) && !hasOmission(held)) this.report("differs", home.section);
    return block;
  }

  private openGap(): void {
    this.gap = "open";
    if (this.section) this.elided.add(this.section);
  }

  private takeGap(before: PlacedBlock, after?: PlacedBlock): void {
    if (before.section && !this.stored.has(before.section)) {
      if (after) this.blocks.push(after.block);
    } else if (!after && this.anchor?.isStruck) this.passed.splice(0, this.ownCount);
    else {
      const standsForNothing = !this.passedAfter.has(this.anchor?.home);
      if (standsForNothing || this.gap === "guessed") this.report("differs", before.section);
      this.openGap();
    }
  }

  private takeNew(piece: PlacedBlock): void {
    const search = `${this.anchor?.home.index} ${piece.kind} ${depthOf(piece)}`;
    const known = this.fruitless.has(search)
      ? undefined
      : countBefore(piece, this.passed, this.section);
    if (known === undefined) this.fruitless.add(search);
    const isAtGap = known === undefined && this.gap === "open";
    this.place(known ?? (isAtGap ? this.ownCount : 0));
    if (isAtGap) this.gap = "guessed";
    const [next] = this.passed;
    const mayBelongLater = isAtGap && next && this.lineage(next.section).includes(this.section);
    if (mayBelongLater || (hasOmission(piece.block) && this.stored.has(piece.section))) {
      this.report("differs", this.section);
    }
    this.blocks.push(piece.block);
  }
}

/** Fills what a circular does not reproduce from the stored text. Silence never drops a block. */
export function completeFrom(
  base: Tree,
  excerpt: Excerpt,
): { tree: Tree; disagreements: Disagreement[] } {
  const mirrored = hasMirroredLabels(base, provisionsOf(base));
  const [held, former, proposed] = [base, excerpt.former, excerpt.proposed].map((tree) =>
    piecesOf(tree, mirrored),
  );
  const replaced = excerpt.replaced.map((label) =>
    mirrored ? label.replace(/(?<=^|^Att\d+-)\d\S*/, mirror) : label,
  );
  const { blocks, disagreements } = new Completion(held, former, proposed, new Set(replaced));
  return { tree: { blocks }, disagreements: [...disagreements.values()] };
}
