import { diffArrays } from "diff";
import type { Node } from "prosemirror-model";
import type { Transaction } from "prosemirror-state";
import type { Tree } from "@/lib/text/tree";
import { toDocument } from "./to-document";
import { isEmptyLine } from "./to-tree";

/** A piece of a node's content, and what makes two pieces the same. */
interface Piece {
  readonly key: string;
  readonly from: number;
  readonly to: number;
  readonly node: Node;
}

/** Past this many differences, one wide replacement is quicker than finding the smallest. */
const maxEditLength = 1000;

function piecesOf(parent: Node): Piece[] {
  const pieces: Piece[] = [];
  parent.forEach((node, start) => {
    if (isEmptyLine(node)) return;
    const marks = JSON.stringify(node.marks);
    let from = start;
    for (const word of node.text?.match(/[\p{L}\p{N}]+|[^]/gu) ?? [undefined]) {
      const to = from + (word?.length ?? node.nodeSize);
      pieces.push({ key: word ? marks + word : JSON.stringify(node), from, to, node });
      from = to;
    }
  });
  return pieces;
}

interface Hunk {
  /** Where the hunk starts when it removes nothing. */
  readonly at: number;
  readonly removed: Piece[];
  readonly added: Piece[];
}

function hunksBetween(before: Piece[], after: Piece[]): Hunk[] {
  const keys = (pieces: Piece[]): string[] => pieces.map((piece) => piece.key);
  const changes = diffArrays(keys(before), keys(after), { maxEditLength });
  if (!changes) return [{ at: 0, removed: before, added: after }];
  const hunks: Hunk[] = [];
  let [old, fresh] = [0, 0];
  let open: Hunk | undefined;
  for (const { added, removed, count } of changes) {
    if (!added && !removed) open = undefined;
    else if (!open) hunks.push((open = { at: before[old - 1]?.to ?? 0, removed: [], added: [] }));
    if (removed) open?.removed.push(...before.slice(old, old + count));
    if (added) open?.added.push(...after.slice(fresh, fresh + count));
    if (!added) old += count;
    if (!removed) fresh += count;
  }
  return hunks;
}

function wordsOf(node: Node): Set<string> {
  return new Set(node.textContent.match(/\p{L}+/gu));
}

/** For each removed block, the added block that it most likely became, in order. */
function successors(removed: Piece[], added: Piece[]): Map<Piece, Piece> {
  const pairs = new Map<Piece, Piece>();
  const reach = Math.min(Math.abs(removed.length - added.length), 20) + 1;
  let next = 0;
  for (const old of removed) {
    const words = wordsOf(old.node);
    const akin = added.slice(next, next + reach).findIndex(({ node }) => {
      if (node.type !== old.node.type || !node.isTextblock) return false;
      const shared = [...wordsOf(node)].filter((word) => words.has(word)).length;
      return removed.length === added.length || shared * 2 > words.size;
    });
    if (akin < 0) continue;
    pairs.set(old, added[next + akin]);
    next += akin + 1;
  }
  return pairs;
}

function reword(transaction: Transaction, old: Piece, node: Node): void {
  const start = old.from + 1;
  for (const { at, removed, added } of hunksBetween(piecesOf(old.node), piecesOf(node)).reverse()) {
    const words = node.content.cut(added[0]?.from ?? 0, added.at(-1)?.to ?? 0);
    const [from, to] = [removed[0]?.from ?? at, removed.at(-1)?.to ?? at];
    transaction.replaceWith(start + from, start + to, words);
  }
  if (!old.node.sameMarkup(node)) transaction.setNodeMarkup(old.from, null, node.attrs);
}

/**
 * Turns the document into `tree` by the smallest steps, down to the word, so that the cursor and
 * the undo history keep their places. It works backwards, so that no step shifts a later one.
 */
export function replaceWithTree(transaction: Transaction, tree: Tree): Transaction {
  const wanted = toDocument(tree);
  const [before, after] = [piecesOf(transaction.doc), piecesOf(wanted)];
  if (before.length === 0 && after.length === 0) return transaction;
  if (before.length === 0 || after.length === 0) {
    return transaction.replaceWith(0, transaction.doc.content.size, wanted.content);
  }
  for (const { at, removed, added } of hunksBetween(before, after).reverse()) {
    const pairs = successors(removed, added);
    let end = added.length;
    const insertFrom = (start: number, position: number): void => {
      const blocks = added.slice(start, end).map((piece) => piece.node);
      if (blocks.length > 0) transaction.insert(position, blocks);
      end = start;
    };
    for (const old of removed.toReversed()) {
      const successor = pairs.get(old);
      if (successor) {
        insertFrom(added.indexOf(successor) + 1, old.to);
        reword(transaction, old, successor.node);
        end -= 1;
      } else {
        // Inserting first keeps the document from being empty, which would leave a blank line.
        if (old === removed[0]) insertFrom(0, old.to);
        transaction.delete(old.from, old.to);
      }
    }
    insertFrom(0, removed[0]?.from ?? at);
  }
  return transaction;
}
