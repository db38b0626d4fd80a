import { hasMirroredLabels } from "../mirrored";
import { hasOmission, isNote } from "../plain";
import { type Provision, provisionsOf } from "../provisions";
import type { Block, Tree } from "../tree";
import * as steps from "./steps";
import type { Alphabet, LabelPart } from "./steps";

/** The body, an attachment, or a stretch in which the numbering starts again. */
export interface Scope {
  readonly attachment?: string;
}

/** A provision that has a label, with the blocks that fall under it. */
export interface Labelled {
  readonly index: number;
  /** The index after its last block. */
  end: number;
  readonly scope: Scope;
  /** All the parts of a number, or the one of a letter. */
  readonly steps: readonly LabelPart[];
  /** Set for a letter: the list that it is in. */
  readonly list?: List;
  /** Its label is the number of a list item, and no part of its words. */
  readonly inBullet: boolean;
}

export interface List {
  readonly alphabet: Alphabet;
  readonly depth: number;
  readonly section?: Labelled;
  readonly items: Labelled[];
}

export interface Numbering {
  readonly provisions: readonly Provision[];
  readonly labelled: readonly Labelled[];
  /** The scope of each block. */
  readonly scopes: readonly Scope[];
  /** Arabic texts print the parts of a number last first. */
  readonly mirrored: boolean;
}

function bulletOf(block: Block): string | undefined {
  const item = block.within?.findLast((container) => container.type === "item");
  return item?.opens && item.bullet !== "-" ? item.bullet.slice(0, -1) : undefined;
}

/** Finds the open list that a letter carries on, or opens one. `i)` follows `h)`, or else is roman. */
function listFor(open: List[], sign: string, depth: number, section?: Labelled): List | undefined {
  const possible = steps.alphabetsOf(sign);
  const gap = ({ alphabet, items }: List): number =>
    steps.readStep(sign, alphabet).number - items[items.length - 1].steps[0].number;
  const akin = open.filter((list) => list.depth === depth && possible.includes(list.alphabet));
  const carried =
    akin.findLast((list) => gap(list) === 1) ??
    akin.findLast(
      (list) => gap(list) >= 0 && sign !== "i" && sign !== steps.alphabets[list.alphabet][0],
    );
  if (carried) {
    open.length = open.indexOf(carried) + 1;
    return carried;
  }
  const alphabet = sign === "i" ? "roman" : possible.at(0);
  if (!alphabet) return undefined;
  const ended = open.findIndex(
    (list) => list.depth > depth || (list.depth === depth && list.alphabet === alphabet),
  );
  if (ended >= 0) open.length = ended;
  open.push({ alphabet, depth, section, items: [] });
  return open.at(-1);
}

function labelledOf(tree: Tree, provisions: readonly Provision[]): Numbering {
  const mirrored = hasMirroredLabels(tree, provisions);
  const labelled: Labelled[] = [];
  let scope: Scope = {};
  let section: Labelled | undefined;
  let open: List[] = [];
  const scopes = provisions.map(({ index, kind, label }) => {
    const block = tree.blocks[index];
    const bullet = bulletOf(block);
    const shared = { index, end: index + 1, inBullet: bullet !== undefined };
    if (kind === "attachment")
      [scope, section, open] = [{ attachment: label?.value }, undefined, []];
    if (kind === "number") {
      const printed = bullet ?? label?.value ?? "";
      if (printed === "1" && section && section.steps[0].number > 1) scope = { ...scope };
      const parts = steps.readSteps(printed);
      section = { ...shared, scope, steps: mirrored ? parts.reverse() : parts };
      labelled.push(section);
      open = [];
    }
    if (kind === "letter") {
      const sign = bullet ?? label?.text.replace(/^[(（]| ?[)）]$/g, "") ?? "";
      const list = listFor(open, sign, block.within?.length ?? 0, section);
      if (list) {
        list.items.push({ ...shared, scope, list, steps: [steps.readStep(sign, list.alphabet)] });
        labelled.push(list.items[list.items.length - 1]);
      }
    }
    return scope;
  });
  return { provisions, labelled, scopes, mirrored };
}

/** Whether a block with no label is still part of the provision that `opening` began. */
function carriesOn(opening: Block, block: Block, isLetter: boolean): boolean {
  if (isLetter) {
    const depth = opening.within?.length ?? 0;
    const within = block.within ?? [];
    return depth > 0 ? within[depth - 1]?.opens === false : within.length > 0;
  }
  if (block.type === "heading") return opening.type === "heading" && block.level > opening.level;
  // What is not reproduced may hold other provisions.
  return !(block.type === "paragraph" && block.runs.length === 1 && hasOmission(block));
}

function endOf(tree: Tree, { provisions, labelled }: Numbering, place: number): number {
  const { index, scope, list, steps: parts } = labelled[place];
  const isUnder = (other: Labelled): boolean => {
    if (other.scope !== scope) return false;
    if (list) return other.list !== list && (other.list?.items[0].index ?? 0) > index;
    return (
      other.list !== undefined ||
      (other.steps.length > parts.length && steps.startsWith(other.steps, parts))
    );
  };
  const isLast = list?.items.at(-1)?.index === index;
  let next = place + 1;
  while (labelled[next] && isUnder(labelled[next])) {
    // A list that starts afresh after the last item is a neighbour, not a part.
    const other = labelled[next].list;
    if (
      isLast &&
      other &&
      (other.depth < list.depth || (other.depth === list.depth && other.alphabet === list.alphabet))
    )
      break;
    next++;
  }
  const limit = labelled[next]?.index ?? tree.blocks.length;
  const reachesNext = list !== undefined && !isLast;
  let end = labelled[next - 1].index + 1;
  for (let at = end; at < limit && provisions[at].kind !== "attachment"; at++) {
    const block = tree.blocks[at];
    if (isNote(block)) continue;
    if (!carriesOn(tree.blocks[index], block, list !== undefined && !reachesNext)) break;
    end = at + 1;
  }
  return end;
}

export function numberingOf(tree: Tree): Numbering {
  const numbering = labelledOf(tree, provisionsOf(tree));
  numbering.labelled.forEach((one, place) => (one.end = endOf(tree, numbering, place)));
  return numbering;
}

/** The provisions of the same level under the same parent, itself included. */
export function siblingsOf(one: Labelled, { labelled }: Numbering): readonly Labelled[] {
  return (
    one.list?.items ??
    labelled.filter(
      (other) =>
        !other.list &&
        other.scope === one.scope &&
        other.steps.length === one.steps.length &&
        steps.startsWith(other.steps, one.steps.slice(0, -1)),
    )
  );
}

/** As a reader would cite it: `2.3`, `b)`. */
export function nameOf(one: Labelled, parts: readonly LabelPart[], mirrored: boolean): string {
  if (one.list) return `${steps.printStep(parts[0], one.list.alphabet)})`;
  return steps.printSteps(mirrored ? parts.toReversed() : parts);
}
