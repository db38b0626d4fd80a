import { resolveBlock } from "../../../redline/resolve";
import { footnoteOf } from "../../../text/notes";
import type { Block, Change, Container, FootnoteCall, Inline } from "../../../text/tree";
import { isOn, type WordFile, type WrittenSide } from "./setting";

const sides = ["former", "proposed"] as const;

function noteOf(block: Block, side: WrittenSide): string | undefined {
  if (!isOn(side, block.change)) return undefined;
  const within = side === "former" ? (block.formerWithin ?? block.within) : block.within;
  return footnoteOf(within);
}

/** The block as it is in one of the two texts, and marked as being in that one only. */
function onlyOn(side: WrittenSide, block: Block): Block[] {
  const change: Change = { kind: side === "former" ? "delete" : "insert" };
  const resolved = resolveBlock(block, side === "former" ? "reject" : "accept");
  return resolved.map((each) => ({ ...each, change }));
}

function callsIn(block: Block, side: WrittenSide): FootnoteCall[] {
  const survives = ({ change }: { readonly change?: Change }): boolean => isOn(side, change);
  if (!survives(block)) return [];
  if (block.type === "table") {
    const cells = block.rows.filter(survives).flatMap((row) => row.cells.filter(survives));
    return cells.flatMap(({ blocks }) => blocks.flatMap((inner) => callsIn(inner, side)));
  }
  const runs: readonly Inline[] = "runs" in block ? block.runs : [];
  return runs.filter((run) => run.type === "footnoteCall").filter(survives);
}

function isNote({ type }: Container): boolean {
  return type === "footnote";
}

/** A call as Word has it. Only the first call of a footnote holds its text. */
export interface PlacedCall {
  readonly sign: string;
  readonly change?: Change;
  readonly blocks?: readonly Block[];
  /** Numbers the first call, to which later ones refer. Absent where there is no such footnote. */
  readonly bookmark?: number;
}

/**
 * Word keeps a footnote at its call, and a tree keeps it among the blocks. A footnote lives and
 * dies with its call, so one whose call moved or took another sign is deleted and inserted.
 */
export class WordNotes {
  private readonly blocks = {
    former: new Map<string, number[]>(),
    proposed: new Map<string, number[]>(),
  };
  private readonly called = { former: new Set<string>(), proposed: new Set<string>() };
  private readonly placed = {
    former: new Map<string, number>(),
    proposed: new Map<string, number>(),
  };

  constructor(
    private readonly all: readonly Block[],
    printed: readonly Block[],
    private readonly file: WordFile,
  ) {
    const inBody = printed.filter(
      ({ within, formerWithin }) =>
        ![within, formerWithin].flat().some((each) => each && isNote(each)),
    );
    for (const side of sides) {
      all.forEach((block, index) => {
        const name = noteOf(block, side);
        if (name === undefined) return;
        if (!this.blocks[side].get(name)?.push(index)) this.blocks[side].set(name, [index]);
      });
      for (const call of inBody.flatMap((block) => callsIn(block, side))) {
        this.called[side].add(signOn(side, call));
      }
    }
  }

  /** What no call carries away is printed where it stands. */
  leftInBody(block: Block): Block[] {
    const present = sides.filter((side) => isOn(side, block.change));
    const left = present.filter((side) => {
      const name = noteOf(block, side);
      return name === undefined || !this.called[side].has(name);
    });
    return left.length === present.length ? [block] : left.flatMap((side) => onlyOn(side, block));
  }

  /** The footnote's blocks, unless an earlier call has them. */
  private pending(side: WrittenSide, sign: string): number[] | undefined {
    const isDue = this.called[side].has(sign) && !this.placed[side].has(sign);
    return isDue ? this.blocks[side].get(sign) : undefined;
  }

  private bookmark(on: readonly WrittenSide[], sign: string, isFirst: boolean): number | undefined {
    if (isFirst) {
      const id = this.file.nextId();
      for (const side of on) this.placed[side].set(sign, id);
    }
    return this.placed[on[on.length - 1]].get(sign);
  }

  place(call: FootnoteCall, change: Change | undefined): PlacedCall[] {
    const present = sides.filter((side) => isOn(side, change));
    const taken = present.map((side) => this.pending(side, signOn(side, call)));
    const [former, proposed] = taken;
    if (!change && call.formerName === undefined && Boolean(former) === Boolean(proposed)) {
      const blocks = former && proposed && this.together(call.name, [...former, ...proposed]);
      return [
        { sign: call.name, blocks, bookmark: this.bookmark(sides, call.name, Boolean(blocks)) },
      ];
    }
    return present.map((side, at) => ({
      sign: signOn(side, call),
      change: { kind: side === "former" ? "delete" : "insert" },
      blocks: taken[at]?.flatMap((index) => onlyOn(side, this.all[index])),
      bookmark: this.bookmark([side], signOn(side, call), Boolean(taken[at])),
    }));
  }

  private together(name: string, indexes: readonly number[]): Block[] {
    const inOrder = [...new Set(indexes)].sort((first, second) => first - second);
    return inOrder.flatMap((index) => {
      const block = this.all[index];
      const here = sides.filter((side) => noteOf(block, side) === name);
      return here.length === sides.length ? block : onlyOn(here[0], block);
    });
  }
}

export function signOn(side: WrittenSide, { name, formerName }: FootnoteCall): string {
  return side === "former" ? (formerName ?? name) : name;
}
