import { labelOf } from "../../text/label";
import { asDefinition } from "../../text/notes";
import { plainText } from "../../text/plain";
import { provisionsOf } from "../../text/provisions";
import { withChange } from "../../text/runs";
import type { Block, Inline, Tree } from "../../text/tree";
import { mapRuns, runLists } from "../../text/walk";
import { encloses } from "../citations";
import { type Footnote, isChanged, type Piece, pieceNumber } from "./pieces";
import { blocksOn, type Side } from "./sides";
import type { Warn } from "./warnings";

/** One side of a revision, with the way back from its blocks to the file. */
export interface SideText {
  readonly tree: Tree;
  /** The line of each block. */
  readonly lines: readonly number[];
  readonly addresses: ReadonlyMap<Piece, string>;
}

const lacking = { proposed: "delete", former: "insert" } as const;

interface Shown {
  readonly piece: Piece;
  readonly blocks: readonly Block[];
}

/** Whether all that is left of a piece is its label, which the file often fails to mark. */
function isBareLabel({ piece, blocks }: Shown, side: Side): boolean {
  const label = blocks.length === 1 ? labelOf(blocks[0]) : undefined;
  if (!label || !isChanged(piece, lacking[side])) return false;
  return !/[\p{L}\d…]/u.test(plainText(blocks[0]).slice(label.text.length));
}

function hasTextUnder(piece: Piece, next: Shown | undefined): boolean {
  if (!next || piece.label?.kind === "letter" || next.piece.label?.kind === "attachment")
    return false;
  const number = pieceNumber(next.piece);
  return (
    !number || piece.label?.kind === "attachment" || encloses(pieceNumber(piece) ?? "", number)
  );
}

function shownOn(pieces: readonly Piece[], side: Side, warn: Warn): Shown[] {
  const shown: Shown[] = [];
  for (const piece of pieces.toReversed()) {
    const one = { piece, blocks: blocksOn(piece.blocks, side) };
    if (isBareLabel(one, side) && !hasTextUnder(piece, shown.at(-1))) {
      if (side === "proposed")
        warn(piece.line, "labelNotStruck", { label: piece.label?.text ?? "" });
    } else if (one.blocks.length > 0) shown.push(one);
  }
  return shown.reverse();
}

/** A footnote whose every call is new, or goes with its paragraph, is new or goes too. */
function notesFollowingCalls(
  pieces: readonly Piece[],
  notes: readonly Footnote[],
  warn: Warn,
): Footnote[] {
  const changesOfCalls = new Map<string, Set<string | undefined>>();
  for (const run of pieces.flatMap((piece) => piece.blocks.flatMap(runLists)).flat()) {
    if (run.type !== "footnoteCall") continue;
    changesOfCalls.set(
      run.name,
      (changesOfCalls.get(run.name) ?? new Set<string | undefined>()).add(run.change?.kind),
    );
  }
  return notes.map((note) => {
    const changes = changesOfCalls.get(note.name);
    const kind = (["insert", "delete"] as const).find(
      (one) => changes?.size === 1 && changes.has(one),
    );
    if (kind === "delete" && blocksOn(note.blocks, "proposed").length > 0) {
      warn(note.line, "noteNotStruck", { sign: note.name });
    }
    return kind ? { ...note, blocks: note.blocks.map((block) => withChange(block, kind)) } : note;
  });
}

export function ruleTextOn(
  side: Side,
  pieces: readonly Piece[],
  notes: readonly Footnote[],
  warn: Warn,
  /** Where every change is marked, a footnote may well outlive its call. */
  exactMarks = false,
): SideText {
  const definitions = (exactMarks ? notes : notesFollowingCalls(pieces, notes, warn)).map(
    (note) => ({
      ...note,
      blocks: asDefinition(note.name, blocksOn(note.blocks, side)),
    }),
  );
  const gone = new Set(definitions.flatMap((note) => (note.blocks.length === 0 ? note.name : [])));
  for (const { name, blocks } of definitions) if (blocks.length > 0) gone.delete(name);
  const withoutDeadCalls = (block: Block, line: number): Block[] => {
    const strike = (run: Inline): Inline => {
      if (run.type !== "footnoteCall" || !gone.has(run.name)) return run;
      if (side === "proposed") warn(line, "callNotStruck", { sign: run.name });
      return { ...run, change: { kind: lacking[side] } };
    };
    return gone.size > 0 ? blocksOn([mapRuns(block, (runs) => runs.map(strike))], side) : [block];
  };

  const blocks: Block[] = [];
  const lines: number[] = [];
  const add = (line: number, some: readonly Block[]): void => {
    for (const block of some.flatMap((one) => withoutDeadCalls(one, line))) {
      blocks.push(block);
      lines.push(line);
    }
  };
  const starts = shownOn(pieces, side, warn).map(({ piece, blocks: own }) => {
    const start = blocks.length;
    add(piece.line, own);
    return { piece, start };
  });
  for (const note of definitions) add(note.line, note.blocks);

  const provisions = provisionsOf({ blocks });
  const addresses = starts.flatMap(({ piece, start }) =>
    start < provisions.length ? [[piece, provisions[start].address] as const] : [],
  );
  return { tree: { blocks }, lines, addresses: new Map(addresses) };
}
