import { type Provision, provisionsOf } from "../../text/provisions";
import type { Block, Tree } from "../../text/tree";

export interface Unit {
  readonly provision: Provision;
  readonly block: Block;
  readonly children: Unit[];
}

export interface Hierarchy {
  readonly units: readonly Unit[];
  /** By sign: the blocks of each footnote. */
  readonly footnotes: ReadonlyMap<string, readonly Unit[]>;
}

/** Whether an open unit ends before this one. A heading governs what follows, up to its equal. */
function ends(open: Unit, next: Unit, ancestors: ReadonlySet<string>): boolean {
  const { kind, address } = open.provision;
  if (next.provision.kind === "attachment") return true;
  if (ancestors.has(address) && (kind === "attachment" || next.provision.kind !== "heading")) {
    return false;
  }
  if (open.block.type !== "heading") return true;
  if (kind === "number" && next.provision.kind === "number") return true;
  return next.block.type === "heading" && next.block.level <= open.block.level;
}

/** Nests a flat text by its numbers, items and headings, and never changes its order. */
export function hierarchyOf(tree: Tree): Hierarchy {
  const provisions = provisionsOf(tree);
  const parents = new Map(provisions.map(({ address, parent }) => [address, parent]));
  const units: Unit[] = [];
  const footnotes = new Map<string, Unit[]>();
  const open: Unit[] = [];
  for (const provision of provisions) {
    const unit: Unit = { provision, block: tree.blocks[provision.index], children: [] };
    const footnote = unit.block.within?.find((container) => container.type === "footnote");
    if (footnote) {
      if (!footnotes.get(footnote.name)?.push(unit)) footnotes.set(footnote.name, [unit]);
      continue;
    }
    const ancestors = new Set(provision.parent ? [provision.parent] : []);
    // A set's iterator also visits what is added on the way.
    for (const address of ancestors) ancestors.add(parents.get(address) ?? address);
    const ended = open.findIndex((each) => ends(each, unit, ancestors));
    if (ended >= 0) open.length = ended;
    (open.at(-1)?.children ?? units).push(unit);
    open.push(unit);
  }
  return { units, footnotes };
}
