import { isOmitted, plainText } from "../text/plain";
import { provisionsOf } from "../text/provisions";
import type { Block, Tree } from "../text/tree";

/** A numbered provision, attachment or footnote, with the unnumbered blocks that follow it. */
type Sections = Map<string, { readonly blocks: Block[]; readonly parent?: string }>;

function sectionsOf(tree: Tree): Sections {
  const sections: Sections = new Map();
  for (const { section, parent, index } of provisionsOf(tree)) {
    const known = sections.get(section);
    if (known) known.blocks.push(tree.blocks[index]);
    else sections.set(section, { blocks: [tree.blocks[index]], parent });
  }
  return sections;
}

function wordsOf(blocks: readonly Block[]): string {
  return blocks.map(plainText).join("").replace(/\s+/g, "");
}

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

/** Fills what a circular does not reproduce from the stored text. Silence never drops a provision. */
export function completeFrom(
  base: Tree,
  excerpt: Excerpt,
): { tree: Tree; disagreements: Disagreement[] } {
  const stored = sectionsOf(base);
  const proposed = sectionsOf(excerpt.proposed);
  const former = sectionsOf(excerpt.former);
  const disagreements: Disagreement[] = [];
  const isElided = (name: string): boolean => proposed.get(name)?.blocks.some(isOmitted) ?? false;
  const lineage = (name?: string): string[] =>
    name === undefined ? [] : [name, ...lineage(stored.get(name)?.parent)];

  for (const [provision, { blocks }] of former) {
    const held = stored.get(provision);
    if (!held) disagreements.push({ kind: "missing", provision });
    else if (!blocks.some(isOmitted) && wordsOf(held.blocks) !== wordsOf(blocks)) {
      disagreements.push({ kind: "differs", provision });
    }
  }

  // What the circular passes over goes after the provision that it follows in the stored text.
  const kept = new Map<string | undefined, Block[]>();
  let anchor: string | undefined;
  for (const [name, { blocks }] of stored) {
    if (proposed.has(name)) anchor = name;
    if (proposed.has(name) || former.has(name)) continue;
    if (lineage(name).some((each) => excerpt.replaced.includes(each))) continue;
    kept.set(anchor, [...(kept.get(anchor) ?? []), ...blocks]);
    if (!lineage(name).some(isElided)) disagreements.push({ kind: "unmentioned", provision: name });
  }

  const blocks = [...(kept.get(undefined) ?? [])];
  for (const [name, section] of proposed) {
    const held = stored.get(name)?.blocks;
    blocks.push(...(held && isElided(name) ? filled(section.blocks, held) : section.blocks));
    blocks.push(...(kept.get(name) ?? []));
  }
  // A footnote is passed over with the paragraph that calls it.
  const isNews = ({ kind, provision }: Disagreement): boolean =>
    kind !== "unmentioned" || !provision.startsWith("note ");
  return { tree: { blocks }, disagreements: disagreements.filter(isNews) };
}

/** A section that is only partly elided keeps what is printed, block for block by address. */
function filled(printed: readonly Block[], held: readonly Block[]): readonly Block[] {
  const isText = (block: Block): boolean => block.type !== "heading" && !isOmitted(block);
  if (!printed.some(isText)) return held;
  const byAddress = (blocks: readonly Block[]): Map<string, Block> =>
    new Map(provisionsOf({ blocks }).map(({ address, index }) => [address, blocks[index]]));
  const stored = byAddress(held);
  return [...byAddress(printed)].map(([address, block]) =>
    isOmitted(block) ? (stored.get(address) ?? block) : block,
  );
}
