import type { Block, Change } from "../../text/tree";
import { accepted } from "./hunks";
import { markAll } from "./slice";

function withChanges(block: Block, replace: (change: Change) => Change): Block {
  const json = JSON.stringify(block, (name, value: unknown) =>
    name === "change" && value ? replace(value as Change) : value,
  );
  return JSON.parse(json) as Block;
}

/** Every redline names its moves from the same series, so two in one view would be confused. */
export function prefixMoves(block: Block, prefix: string): Block {
  return withChanges(block, (change) =>
    change.move === undefined ? change : { ...change, move: `${prefix}${change.move}` },
  );
}

/** Gives a function that makes a plain change of each move that lost an end to a conflict. */
export function brokenMoveMender(blocks: readonly Block[]): (block: Block) => Block[] {
  const ends = { insert: new Set<string>(), delete: new Set<string>() };
  for (const block of blocks) {
    withChanges(block, (change) => {
      if (change.move !== undefined) ends[change.kind].add(change.move);
      return change;
    });
  }
  const isBroken = (move?: string): boolean =>
    move !== undefined && !(ends.insert.has(move) && ends.delete.has(move));
  if (![...ends.insert, ...ends.delete].some(isBroken)) return (block) => [block];
  return (block) =>
    block.change?.kind === "insert" && isBroken(block.change.move)
      ? markAll(accepted([block]), "insert")
      : [withChanges(block, (change) => (isBroken(change.move) ? { kind: change.kind } : change))];
}
