import { latinOrdinals } from "./label";
import { isNote, noteOf, runsOf } from "./plain";
import {
  type Labelled,
  nameOf,
  type Numbering,
  numberingOf,
  type Scope,
  siblingsOf,
} from "./renumber/labelled";
import { type Reference, References } from "./renumber/references";
import { carryBullet, emptied, relabel } from "./renumber/relabel";
import { alphabets, compareStep, type LabelPart, startsWith } from "./renumber/steps";
import type { Tree } from "./tree";

const provisionEdits = [
  "addBis",
  "addRenumbering",
  "moveUp",
  "moveDown",
  "suppress",
  "suppressRenumbering",
] as const;

export type ProvisionEdit = (typeof provisionEdits)[number];

export interface Renumbered {
  readonly tree: Tree;
  /** The index of the provision added or moved, or of what took a suppressed one's place. */
  readonly index: number;
  readonly labels: readonly { readonly before: string; readonly after: string }[];
  /** The references that were changed or need a look, with the address where they now stand. */
  readonly references: readonly (Omit<Reference, "block"> & { readonly address: string })[];
  /** The footnotes that went with a suppressed provision, because nothing else calls them. */
  readonly notes: readonly string[];
}

interface Plan {
  /** What a step at the level of the edited provision becomes. Undefined when it is suppressed. */
  readonly restep: (step: LabelPart) => LabelPart | undefined;
  /** The blocks whose labels may change. */
  readonly from: number;
  readonly to?: number;
  readonly added?: LabelPart;
  readonly swapped?: readonly [Labelled, Labelled];
}

function lastStep({ steps }: Labelled): LabelPart {
  return steps[steps.length - 1];
}

function isVariant(step: LabelPart, other: LabelPart): boolean {
  return step.number === other.number && step.capital === other.capital;
}

function planMove(first?: Labelled, second?: Labelled): Plan | undefined {
  if (!first || !second) return undefined;
  const [one, other] = [lastStep(first), lastStep(second)];
  const restep = (step: LabelPart): LabelPart => {
    if (compareStep(step, one) === 0) return other;
    return compareStep(step, other) === 0 ? one : step;
  };
  return { restep, from: first.index, to: second.end, swapped: [first, second] };
}

/** Without 2.3, a 2.3bis becomes 2.3 and 2.4 stays. Only a number left empty closes up. */
function planSuppression(pivot: Labelled, siblings: readonly Labelled[], closesUp: boolean): Plan {
  const own = lastStep(pivot);
  const isShared = siblings.some((one) => one !== pivot && lastStep(one).number === own.number);
  const restep = (step: LabelPart): LabelPart | undefined => {
    const order = compareStep(step, own);
    if (order === 0) return undefined;
    if (order < 0 || !closesUp) return step;
    if (isVariant(step, own)) return { ...step, ordinal: step.ordinal - 1 };
    return isShared || own.ordinal > 0 || own.capital ? step : { ...step, number: step.number - 1 };
  };
  return { restep, from: pivot.end };
}

function planOf(edit: ProvisionEdit, pivot: Labelled, numbering: Numbering): Plan | undefined {
  const siblings = siblingsOf(pivot, numbering);
  const place = siblings.indexOf(pivot);
  const own = lastStep(pivot);
  switch (edit) {
    case "addBis": {
      const last = siblings.findLast((one) => isVariant(lastStep(one), own)) ?? pivot;
      const added = { ...own, ordinal: lastStep(last).ordinal + 1 };
      if (pivot.inBullet || added.ordinal > latinOrdinals.length) return undefined;
      return { restep: (step) => step, from: last.end, added };
    }
    case "addRenumbering": {
      const highest = Math.max(...siblings.map((one) => lastStep(one).number));
      if (highest >= alphabets[pivot.list?.alphabet ?? "digits"].length) return undefined;
      const last = siblings.findLast((one) => lastStep(one).number === own.number) ?? pivot;
      const restep = (step: LabelPart): LabelPart =>
        step.number > own.number ? { ...step, number: step.number + 1 } : step;
      return {
        restep,
        from: last.end,
        added: { number: own.number + 1, capital: "", ordinal: 0 },
      };
    }
    case "moveUp":
      return planMove(siblings[place - 1], pivot);
    case "moveDown":
      return planMove(pivot, siblings[place + 1]);
    default:
      return planSuppression(pivot, siblings, edit === "suppressRenumbering");
  }
}

function pivotAt(tree: Tree, index: number, { labelled }: Numbering): Labelled | undefined {
  const pivot = labelled.findLast((one) => one.index <= index && index < one.end);
  return pivot && !isNote(tree.blocks[index]) ? pivot : undefined;
}

/**
 * The edits open to the labelled provision that holds a block, each with the label that it is
 * about: the new one for an addition, and otherwise the provision's own.
 */
export function editsAt(tree: Tree, index: number): Map<ProvisionEdit, string> {
  const numbering = numberingOf(tree);
  const pivot = pivotAt(tree, index, numbering);
  const edits = new Map<ProvisionEdit, string>();
  for (const edit of provisionEdits) {
    const plan = pivot && planOf(edit, pivot, numbering);
    if (!plan) continue;
    const steps = pivot.steps.with(-1, plan.added ?? lastStep(pivot));
    edits.set(edit, nameOf(pivot, steps, numbering.mirrored));
  }
  return edits;
}

/** The blocks of a provision, and of the footnotes that it alone calls. */
function suppressedWith({ blocks }: Tree, { index, end }: Labelled): Set<number> {
  const gone = new Set(range(index, end).filter((at) => !isNote(blocks[at])));
  const calls = (inside: boolean): string[] =>
    blocks
      .filter((_, at) => gone.has(at) === inside)
      .flatMap(runsOf)
      .flatMap((run) => (run.type === "footnoteCall" ? run.name : []));
  const kept = new Set(calls(false));
  const orphans = new Set(calls(true).filter((name) => !kept.has(name)));
  blocks.forEach((block, at) => {
    if (orphans.has(noteOf(block) ?? "")) gone.add(at);
  });
  return gone;
}

function range(from: number, to: number): number[] {
  return Array.from({ length: to - from }, (_, offset) => from + offset);
}

/** Stands in the order of blocks for the one that is added. */
const newBlock = -1;

function orderAfter({ added, swapped, from }: Plan, count: number, gone: Set<number>): number[] {
  if (added) return range(0, count).toSpliced(from, 0, newBlock);
  if (!swapped) return range(0, count).filter((index) => !gone.has(index));
  const [first, second] = swapped;
  return [
    ...range(0, first.index),
    ...range(second.index, second.end),
    ...range(first.end, second.index),
    ...range(first.index, first.end),
    ...range(second.end, count),
  ];
}

/**
 * Adds, moves or suppresses the labelled provision that holds a block, with all that is under it,
 * and keeps the text's references to its own provisions true. Undefined if that cannot be done.
 */
export function editProvision(
  tree: Tree,
  index: number,
  edit: ProvisionEdit,
): Renumbered | undefined {
  const numbering = numberingOf(tree);
  const pivot = pivotAt(tree, index, numbering);
  const plan = pivot && planOf(edit, pivot, numbering);
  if (!plan) return undefined;
  const gone = plan.added || plan.swapped ? new Set<number>() : suppressedWith(tree, pivot);
  const depth = pivot.steps.length - 1;

  const restep = (steps: readonly LabelPart[]): readonly LabelPart[] | undefined => {
    if (steps.length <= depth || !startsWith(steps, pivot.steps.slice(0, depth))) return steps;
    const step = plan.restep(steps[depth]);
    return step && steps.with(depth, step);
  };
  const unprinted = (
    scope: Scope,
    steps: readonly LabelPart[],
  ): readonly LabelPart[] | undefined =>
    scope === pivot.scope && !pivot.list ? restep(steps) : steps;
  const stepsOf = (one: Labelled): readonly LabelPart[] | undefined => {
    if (gone.has(one.index)) return undefined;
    const inReach = one.index >= plan.from && one.index < (plan.to ?? Infinity);
    const isKin = one.scope === pivot.scope && one.list === pivot.list;
    return (inReach && isKin ? restep(one.steps) : undefined) ?? one.steps;
  };

  const references = new References(tree, numbering, { stepsOf, unprinted });
  const blocks = tree.blocks.map((block, at) =>
    gone.has(at) ? block : references.update(block, at),
  );
  const labels = numbering.labelled.flatMap((one) => {
    const steps = stepsOf(one);
    if (!steps || startsWith(steps, one.steps)) return [];
    blocks[one.index] = relabel(blocks[one.index], one, steps, numbering);
    if (one.inBullet) carryBullet(blocks, one.index);
    const [before, after] = [one.steps, steps].map((parts) =>
      nameOf(one, parts, numbering.mirrored),
    );
    return [{ before, after }];
  });

  const labelLength = pivot.inBullet
    ? 0
    : (numbering.provisions[pivot.index].label?.text.length ?? 0);
  const steps = pivot.steps.with(-1, plan.added ?? lastStep(pivot));
  const added = relabel(emptied(tree.blocks[pivot.index], labelLength), pivot, steps, numbering);
  const order = orderAfter(plan, blocks.length, gone);
  const edited = { blocks: order.map((at) => (at === newBlock ? added : blocks[at])) };
  const { provisions } = numberingOf(edited);
  const place = order.indexOf(plan.added ? newBlock : pivot.index);
  return {
    tree: edited,
    index: place < 0 ? Math.max(Math.min(pivot.index, order.length - 1), 0) : place,
    labels,
    references: references.touched.map(({ block, ...reference }) => ({
      ...reference,
      address: provisions[order.indexOf(block)].address,
    })),
    notes: [...new Set([...gone].flatMap((at) => noteOf(tree.blocks[at]) ?? []))],
  };
}
