import { Refusal } from "../../messages/refusal";
import { placed } from "../../text/markdown/normalize";
import { plainText } from "../../text/plain";
import { type Provision, provisionsOf } from "../../text/provisions";
import type { Block, Inline, Tree } from "../../text/tree";
import { resolveBlock } from "../resolve";
import { labelsIn, sameLabel } from "./citation";
import { blockHash, digestOf, sealOf } from "./digest";
import type { CitedPassage, MarkedPassage, Printed } from "./passages";

function standingFor(cited: CitedPassage, blocks: readonly Block[]): Printed[] {
  const change = { kind: "delete" } as const;
  return blocks.map((block) => ({
    block: cited.isSuppressed ? { ...block, change } : block,
    line: cited.line,
  }));
}

function omissionsFor({ citation, within, mayBeEmpty }: CitedPassage): Block[] {
  if (mayBeEmpty) return [];
  const omission: Inline = { type: "omission" };
  const labels = labelsIn(citation);
  // Only whole numbered provisions can be named without claiming more than is known.
  const areWhole = labels.length > 0 && within.length === 0 && !/[()（）“«]/.test(citation);
  if (!areWhole) return [placed({ type: "paragraph", runs: [omission] }, within)];
  return labels.map((label) => ({
    type: "paragraph",
    runs: [{ type: "text", text: `${label} ` }, omission],
  }));
}

/** With no base, what is not printed is held as "not reproduced". */
export function fillWithOmissions(passages: readonly MarkedPassage[]): Printed[] {
  return passages.flatMap((each) =>
    "block" in each ? each : standingFor(each, omissionsFor(each)),
  );
}

/** Spacing is left out, since marks typed by hand often add some. */
function wordsOf(block: Block): string {
  return plainText(block).replace(/\s+/g, "");
}

function formerWords({ block }: Printed): string[] {
  return resolveBlock(block, "reject").map(wordsOf);
}

/** Walks through a base beside the passages that revise it. */
class Filler {
  private readonly filled: Printed[] = [];
  private provisions?: Provision[];
  private at = 0;

  constructor(private readonly base: Tree) {}

  private get places(): Provision[] {
    return (this.provisions ??= provisionsOf(this.base));
  }

  private refuse(line: number, at = this.at): never {
    if (at >= this.base.blocks.length)
      throw new Refusal("conflict", "redline.baseTooShort", { line });
    throw new Refusal("conflict", "redline.baseDiffers", {
      line,
      provision: this.places[at].address,
    });
  }

  private takePrinted(printed: Printed): void {
    for (const words of formerWords(printed)) {
      const held = this.base.blocks.at(this.at);
      if (!held || wordsOf(held) !== words) this.refuse(printed.line);
      this.at++;
    }
    this.filled.push(printed);
  }

  private takeCited(cited: CitedPassage, end: number): void {
    for (const each of standingFor(cited, this.base.blocks.slice(this.at, end)))
      this.filled.push(each);
    this.at = end;
  }

  private finish(): Printed[] {
    if (this.at === this.base.blocks.length) return this.filled;
    throw new Refusal("conflict", "redline.baseTooLong", {
      provision: this.places[this.at].address,
    });
  }

  /** Each seal says how many blocks its NOC line stands for. */
  bySeals(
    passages: readonly MarkedPassage[],
    seals: readonly string[],
    hashes: readonly number[],
  ): Printed[] {
    let next = 0;
    for (const passage of passages) {
      if ("block" in passage) {
        this.takePrinted(passage);
        continue;
      }
      const seal = seals[next++] ?? "";
      const end = this.at + parseInt(seal, 10);
      if (seal !== sealOf(hashes.slice(this.at, end), passage.citation)) {
        const { line, citation } = passage;
        throw new Refusal("conflict", "redline.baseDiffersInStretch", { line, citation });
      }
      this.takeCited(passage, end);
    }
    return this.finish();
  }

  /** A NOC line written by hand reaches from the text before it to the text after it. */
  byCitations(passages: readonly MarkedPassage[]): Printed[] {
    const following: (MarkedPassage | undefined)[] = [];
    for (let index = passages.length - 1; index > 0; index--) {
      const passage = passages[index];
      const isNew = "block" in passage && passage.block.change?.kind === "insert";
      following[index - 1] = isNew ? following[index] : passage;
    }
    passages.forEach((passage, index) => {
      if ("block" in passage) this.takePrinted(passage);
      else this.takeCited(passage, this.endOf(passage, following[index]));
    });
    return this.finish();
  }

  private find(label: string, from: number, line: number): number {
    for (let at = from; at < this.places.length; at++)
      if (sameLabel(this.places[at], label)) return at;
    throw new Refusal("conflict", "redline.notInBase", { line, provision: label });
  }

  /** Where a provision ends, with all that is under it. */
  private endOfProvision(start: number): number {
    const inside = new Set([this.places[start].address]);
    let end = start + 1;
    for (; inside.has(this.places.at(end)?.parent ?? ""); end++)
      inside.add(this.places[end].address);
    return end;
  }

  private endOf(cited: CitedPassage, next: MarkedPassage | undefined): number {
    const { blocks } = this.base;
    const labels = labelsIn(cited.citation);
    let last = this.at;
    for (const label of labels) last = this.find(label, last, cited.line);
    if (cited.isSuppressed && cited.citation) {
      if (labels.length === 0 || !sameLabel(this.places[this.at], labels[0]))
        this.refuse(cited.line);
      return this.endOfProvision(last);
    }
    if (!next) return blocks.length;
    const from = labels.length > 0 ? last + 1 : last;
    if ("block" in next) {
      const [words] = formerWords(next);
      for (let at = from; at < blocks.length; at++) if (wordsOf(blocks[at]) === words) return at;
      // The label of the printed text tells which provision of the base is not the same.
      const [{ label }] = provisionsOf({ blocks: resolveBlock(next.block, "reject") });
      const namesake =
        label && this.places.slice(from).find((each) => each.label?.value === label.value);
      this.refuse(next.line, namesake?.index ?? Math.min(from, blocks.length));
    }
    const [first] = labelsIn(next.citation);
    if (first) return this.find(first, from, next.line);
    return labels.length > 0 ? this.endOfProvision(last) : this.at;
  }
}

/** `sealed` is the front matter's `base`: the digest of the old text, then a seal for each NOC line. */
export function fillFromBase(
  passages: readonly MarkedPassage[],
  base: Tree,
  sealed?: string,
): Printed[] {
  if (!sealed) return new Filler(base).byCitations(passages);
  const [digest, ...seals] = sealed.trim().split(/\s+/);
  const hashes = base.blocks.map(blockHash);
  const isSameBase = digest === digestOf(hashes);
  try {
    const filled = new Filler(base).bySeals(passages, seals, hashes);
    if (isSameBase) return filled;
  } catch (error) {
    // With the right base, seals that do not fit mean that the NOC lines were edited.
    if (isSameBase && error instanceof Refusal) return new Filler(base).byCitations(passages);
    throw error;
  }
  throw new Refusal("conflict", "redline.anotherBase");
}
