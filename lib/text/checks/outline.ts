import { hasMirroredLabels } from "../mirrored";
import { hasOmission } from "../plain";
import { type Provision, provisionsOf } from "../provisions";
import { compareSteps, type LabelPart, readSteps } from "../renumber/steps";
import type { Tree } from "../tree";

/** In a sorted list, the index of the last item that is not past a point, or -1. */
export function lastWhere<Item>(items: readonly Item[], isUpTo: (item: Item) => boolean): number {
  let [low, high] = [-1, items.length - 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (isUpTo(items[middle])) low = middle;
    else high = middle - 1;
  }
  return low;
}

interface Numbered {
  readonly number: string;
  readonly steps: readonly LabelPart[];
  /** What the omissions from here to the next number can hide: its own parts, or any provision. */
  hides?: "parts" | "any";
}

/** What a text has, and what it may have in the stretches that are not reproduced. */
export class Outline {
  readonly provisions: readonly Provision[];
  readonly mirrored: boolean;
  readonly isComplete: boolean;
  private readonly addresses = new Set<string>();
  private readonly letters = new Set<string>();
  private readonly incomplete = new Set<string>();
  /** In reading order, for the body (`""`) and each attachment (`Att1`). */
  private readonly parts = new Map<string, Numbered[]>();
  private readonly endsInOmission: boolean;

  constructor(readonly tree: Tree) {
    this.provisions = provisionsOf(tree);
    this.mirrored = hasMirroredLabels(tree, this.provisions);
    let part = this.open("");
    for (const { index, address, kind, label, section } of this.provisions) {
      this.addresses.add(address);
      if (kind === "letter") this.letters.add(/\S+\)(?= \(|$)/.exec(address)?.[0] ?? "");
      if (kind === "attachment") part = this.open(address);
      if (kind === "number") {
        const number = address.replace(/^Att\d+-| \(\d+\)$/g, "");
        part.push({ number, steps: readSteps(number) });
      }
      if (!hasOmission(tree.blocks[index])) continue;
      this.incomplete.add(section);
      const last = part[part.length - 1];
      last.hides = label && last.hides !== "any" ? "parts" : "any";
    }
    this.isComplete = this.incomplete.size === 0;
    this.endsInOmission = part[part.length - 1].hides === "any";
    for (const numbers of this.parts.values()) {
      numbers.sort((first, second) => compareSteps(first.steps, second.steps));
    }
  }

  private open(name: string): Numbered[] {
    const part = [{ number: "", steps: [] }];
    this.parts.set(name, part);
    return part;
  }

  has(address: string): boolean {
    return this.addresses.has(address);
  }

  /** True when a numbered provision is there with all its words. */
  showsInFull(address: string): boolean {
    const section = address.split(" ")[0];
    return this.has(section) && !this.incomplete.has(section);
  }

  /** False only when the text surely has no such paragraph. */
  mayHave(address: string): boolean {
    if (this.has(address)) return true;
    if (/^[a-z]+\)$/.test(address)) return this.letters.has(address) || !this.isComplete;
    const [, name = "", number, item] = /^(?:(Att\d+)-)?(\S+)( .*)?$/.exec(address) ?? [];
    const part = this.parts.get(name);
    if (!part) return this.endsInOmission;
    const steps = readSteps(number);
    const place = lastWhere(part, (one) => compareSteps(one.steps, steps) <= 0);
    const before = part[place];
    // "§ 2" names 2.1 and 2.2 together, even where no paragraph bears that number.
    if (!item && part[place + 1]?.number.startsWith(`${number}.`)) return true;
    const isPart = before.number === "" || `${number}.`.startsWith(`${before.number}.`);
    return before.hides === "any" || (before.hides === "parts" && isPart);
  }
}
