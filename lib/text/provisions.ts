import { mirror } from "./citations/citation";
import { type Label, labelOf } from "./label";
import { hasMirroredLabels } from "./mirrored";
import type { Block, Container, Tree } from "./tree";

export type ProvisionKind =
  "attachment" | "number" | "letter" | "dash" | "para" | "heading" | "table" | "formula" | "note";

/** An addressable piece of a text. Each top-level block is one. */
export interface Provision {
  readonly index: number;
  /** Unique in its text and the same in every language: `2.3 b)`, `Att1-2.1`, `2.4 table 1`. */
  readonly address: string;
  readonly kind: ProvisionKind;
  readonly label?: Label;
  /** The numbered provision, attachment or footnote that it is or falls under. Empty before any. */
  readonly section: string;
  /** The provision that encloses it: `2.3` for both `2.3 b)` and `2.3.1`. */
  readonly parent?: string;
}

interface Place {
  readonly wanted: string;
  readonly kind: ProvisionKind;
  readonly parent?: string;
}

const unlabelledKinds: Record<Block["type"], ProvisionKind> = {
  paragraph: "para",
  codeBlock: "para",
  divider: "para",
  heading: "heading",
  table: "table",
  formula: "formula",
};

/** Cyrillic letters that are typed for their Latin twins, with the item that each then follows. */
const twins = new Map([
  ["с", { latin: "c", after: "b" }],
  ["е", { latin: "e", after: "d" }],
]);

/** Follows the numbering of a text from block to block. */
class Numbering {
  private attachment = "";
  private section = "";
  /** The open item at each depth. */
  private items: string[] = [];
  private numberedByHand = false;
  private readonly counts = new Map<string, number>();
  private readonly numbers = new Set<string>();
  /** The last letter printed at each depth. */
  private readonly letters: string[] = [];

  constructor(private readonly mirrored: boolean) {}

  next(block: Block, index: number): Provision {
    const within = block.within ?? [];
    const note = within.find((container) => container.type === "footnote");
    const label = note ? undefined : labelOf(block);
    const { wanted, kind, parent } = note
      ? this.placeInNote(note)
      : this.placeInText(block, label, within);
    const repeat = this.count(`=${wanted}`);
    const address = repeat > 1 ? `${wanted} (${repeat})` : wanted;

    if (kind === "attachment") this.attachment = address;
    if (kind === "attachment" || kind === "number") {
      this.section = address;
      this.numbers.add(address);
      this.items = [];
    }
    if (kind === "letter" || kind === "dash") this.items.push(address);
    // A labelled paragraph is itself the first paragraph of its provision.
    if (block.type === "paragraph" && kind !== "para") this.count(`${address} para`);
    const section = note ? `note ${note.name}` : this.section;
    return { index, address, kind, label, section, parent: parent || undefined };
  }

  private placeInNote(note: Container & { type: "footnote" }): Place {
    const address = `note ${note.name}`;
    return note.opens ? { wanted: address, kind: "note" } : this.counted(address, "para");
  }

  private placeInText(block: Block, label: Label | undefined, within: readonly Container[]): Place {
    if (label?.kind === "attachment") return { wanted: `Att${label.value}`, kind: "attachment" };
    const items = within.filter((container) => container.type === "item");
    const opened = items.at(-1)?.opens ? items.at(-1) : undefined;
    const ordered = opened && /^(\d+)([.)])$/.exec(opened.bullet);

    if (label?.kind === "number" && !ordered && (!opened || label.value.includes("."))) {
      this.numberedByHand = true;
      return this.numbered(this.mirrored ? mirror(label.value) : label.value);
    }
    if (ordered?.[2] === "." && items.length === 1 && !this.numberedByHand) {
      return this.numbered(ordered[1]);
    }
    const letter =
      ordered?.[1] ??
      (label?.kind === "letter" ? this.letterMeant(label, items.length) : undefined);
    const depth = letter || opened ? Math.max(items.length - 1, 0) : items.length;
    this.items.length = Math.min(this.items.length, depth);
    const parent = this.items.at(-1) ?? this.section;
    if (letter) return { wanted: `${parent} ${letter})`.trim(), kind: "letter", parent };
    return this.counted(parent, opened ? "dash" : unlabelledKinds[block.type]);
  }

  private letterMeant({ text, value }: Label, depth: number): string {
    const sign = text.replace(/[()（） ]/g, "");
    const twin = twins.get(sign);
    const meant = twin && this.letters[depth] === twin.after ? twin.latin : undefined;
    this.letters[depth] = meant ?? sign;
    return meant ?? value;
  }

  private numbered(value: string): Place {
    const wanted = this.attachment ? `${this.attachment}-${value}` : value;
    let parent = wanted;
    do parent = parent.slice(0, Math.max(parent.lastIndexOf("."), 0));
    while (parent && !this.numbers.has(parent));
    return { wanted, kind: "number", parent: parent || this.attachment };
  }

  private counted(parent: string, kind: ProvisionKind): Place {
    const prefix = `${parent} ${kind}`.trim();
    return { wanted: `${prefix} ${this.count(prefix)}`, kind, parent };
  }

  private count(name: string): number {
    const count = (this.counts.get(name) ?? 0) + 1;
    this.counts.set(name, count);
    return count;
  }
}

/** For an excerpt, which may be too short to show in which order its numbers are printed. */
export function provisionsAs(tree: Tree, { mirrored }: { mirrored: boolean }): Provision[] {
  const numbering = new Numbering(mirrored);
  return tree.blocks.map((block, index) => numbering.next(block, index));
}

export function provisionsOf(tree: Tree): Provision[] {
  const asPrinted = provisionsAs(tree, { mirrored: false });
  const hasParts = asPrinted.some(({ label }) => label?.value.includes("."));
  const mirrored = hasParts && hasMirroredLabels(tree, asPrinted);
  return mirrored ? provisionsAs(tree, { mirrored }) : asPrinted;
}

/** The number of a numbered provision, without its attachment: `2.1` for `Att1-2.1 (2)`. */
export function numberOf({ address }: Provision): string {
  return address.replace(/^Att\d+(?: \(\d+\))?-| \(\d+\)$/g, "");
}

/** The same as its text prints it, which in Arabic may be last part first. */
export function printedNumberOf(provision: Provision): string {
  return provision.label?.kind === "number" ? provision.label.value : numberOf(provision);
}

/** The letter of an item, as its address has it: `b` for `2.3 b)`. */
export function letterOf({ address, kind }: Provision): string | undefined {
  return kind === "letter" ? /(\S+)\)$/.exec(address.replace(/ \(\d+\)$/, ""))?.[1] : undefined;
}

function looseAddress(address: string): string {
  return address
    .normalize("NFKC")
    .toLowerCase()
    .replace(/^[\s§]+|[.\s]+$/g, "")
    .replace(/(?<=\d)\s+(?=\d)/g, "_")
    .replace(/[\s()]/g, "");
}

/** Finds an address as people type it: `§ 2.3 b)`, `2.3b`, `6.4.`. */
export function findAddress(addresses: readonly string[], typed: string): string | undefined {
  if (addresses.includes(typed)) return typed;
  const wanted = looseAddress(typed);
  return addresses.find((address) => looseAddress(address) === wanted);
}
