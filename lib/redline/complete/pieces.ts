import { hasOmission, isOmitted, plainText } from "../../text/plain";
import { letterOf, type Provision, provisionsAs } from "../../text/provisions";
import type { Block, Tree } from "../../text/tree";
import { align } from "../align/align";
import type { Nature } from "../align/side";

/** A block with its place in its own text. */
export interface PlacedBlock extends Provision {
  readonly block: Block;
  /** A "gap" is `(…)` alone. A "stub" is a label whose text is not reproduced, as after NOC. */
  readonly shows: "words" | "gap" | "stub";
}

export function wordsOf(block: Block): string {
  return plainText(block).replace(/\s+/g, "");
}

function shownBy(block: Block, { label, kind }: Provision): PlacedBlock["shows"] {
  const rest = plainText(block).slice(label?.text.length).trim();
  if (!isOmitted(block) || rest !== "[…]") return "words";
  return ["number", "letter", "attachment", "note"].includes(kind) ? "stub" : "gap";
}

export function piecesOf(tree: Tree, mirrored: boolean): PlacedBlock[] {
  return provisionsAs(tree, { mirrored }).map((provision) => {
    const block = tree.blocks[provision.index];
    return { ...provision, block, shows: shownBy(block, provision) };
  });
}

export function isHead({ address, section }: PlacedBlock): boolean {
  return address === section;
}

/** Each numbered provision, attachment or footnote, with the unnumbered blocks that follow it. */
export function sectionsOf(pieces: readonly PlacedBlock[]): Map<string, PlacedBlock[]> {
  const sections = new Map<string, PlacedBlock[]>();
  for (const piece of pieces) {
    if (!sections.get(piece.section)?.push(piece)) sections.set(piece.section, [piece]);
  }
  return sections;
}

function signOf(piece: PlacedBlock): string | undefined {
  return isHead(piece) ? piece.address : letterOf(piece);
}

function shapeOf({ block }: PlacedBlock): string {
  return block.type === "heading" ? "paragraph" : block.type;
}

/** What is paired, or stands on one side alone, in reading order. */
export function paired<Item>(
  before: readonly Item[],
  after: readonly Item[],
  nature: Nature<Item>,
): (readonly [Item | undefined, Item | undefined])[] {
  return align(before, after, nature).steps.map(
    (step) => [before[step.before[0]], after[step.after[0]]] as const,
  );
}

/** Finds the printed blocks of a section among the stored ones, by their labels and former words. */
export function anchorsIn(
  held: readonly PlacedBlock[],
  printed: readonly PlacedBlock[],
): Map<PlacedBlock, PlacedBlock> {
  // A printed gap matches nothing, but keeps what follows it from being sought at the start.
  const gaps = new Set(printed.filter(({ shows }) => shows === "gap"));
  const kind = (piece: PlacedBlock): string =>
    gaps.has(piece) ? "gap" : (signOf(piece) ?? shapeOf(piece));
  const pairs = paired(printed, held, {
    key: (piece) => `${kind(piece)} ${isHead(piece) ? "" : wordsOf(piece.block)}`,
    text: ({ block }) => plainText(block),
    kind,
    // An equal address finds a table that has too few words printed to be found by them.
    label: (piece) =>
      signOf(piece) ?? (piece.kind === "table" && gaps.size === 0 ? piece.address : undefined),
  });
  return new Map(pairs.flatMap(([one, home]) => (one && home ? [[one, home]] : [])));
}

/** Pairs the old text that a circular prints with its new one. */
export function amendments(
  former: readonly PlacedBlock[],
  proposed: readonly PlacedBlock[],
): (readonly [PlacedBlock | undefined, PlacedBlock | undefined])[] {
  // Omissions all read alike. Where none is struck they pair in order, whatever is renumbered.
  const names = new Map<PlacedBlock, string>();
  for (const shows of ["gap", "stub"]) {
    const sides = [former, proposed].map((side) => side.filter((piece) => piece.shows === shows));
    const inOrder = sides[0].length === sides[1].length;
    for (const side of sides) {
      side.forEach((piece, rank) => {
        const place = shows === "gap" ? piece.section : piece.address;
        names.set(piece, `${shows} ${inOrder ? rank : place}`);
      });
    }
  }
  const nature: Nature<PlacedBlock> = {
    key: (piece) => names.get(piece) ?? `${shapeOf(piece)} ${wordsOf(piece.block)}`,
    text: (piece) => names.get(piece) ?? plainText(piece.block),
    kind: (piece) => names.get(piece) ?? shapeOf(piece),
    label: (piece) => signOf(piece) ?? (hasOmission(piece.block) ? "omission" : undefined),
    replaces: () => true,
  };
  // What is not reproduced stays where it is, however long the text that moves past it.
  const stubs = new Map(
    proposed.flatMap((piece, at) => (piece.shows === "stub" ? [[names.get(piece), at]] : [])),
  );
  const stretches: ReturnType<typeof paired<PlacedBlock>>[] = [];
  let [before, after] = [0, 0];
  former.forEach((piece, at) => {
    const twin = piece.shows === "stub" ? stubs.get(names.get(piece)) : undefined;
    if (twin === undefined || twin < after) return;
    stretches.push(paired(former.slice(before, at), proposed.slice(after, twin), nature));
    stretches.push([[piece, proposed[twin]]]);
    [before, after] = [at + 1, twin + 1];
  });
  return [...stretches, paired(former.slice(before), proposed.slice(after), nature)].flat();
}
