import { Refusal } from "../../messages/refusal";
import { changeTags } from "../../text/markdown/escape";
import type { InlineOptions } from "../../text/markdown/inline";
import type { Leaf, ShownContainer } from "../../text/markdown/leaves";
import { placed } from "../../text/markdown/normalize";
import { readLeaf } from "../../text/markdown/parse";
import { runsOf } from "../../text/plain";
import type { Block, Change, Container } from "../../text/tree";
import { markerOf } from "../markers";
import type { Marker } from "../redline";
import { containersFrom } from "./containers";
import { type Facts, hasFacts, readFacts, withFacts } from "./facts";
import { readOwnLine } from "./lines";
import { gathered, unmarked, wholeChangeOf } from "./wholes";

export interface Printed {
  readonly block: Block;
  readonly line: number;
  readonly declared?: Marker;
}

/** Provisions that are cited and not printed: unchanged, or suppressed. */
export interface CitedPassage {
  readonly citation: string;
  readonly line: number;
  readonly within: readonly Container[];
  readonly isSuppressed: boolean;
  /** A bare NOC before printed text may only be that text's marker. */
  readonly mayBeEmpty: boolean;
}

export type MarkedPassage = Printed | CitedPassage;

interface Heralded {
  readonly marker: Marker;
  readonly citation: string;
  readonly leaf: Leaf;
}

function wholeChangeFor(marker: Marker | undefined): Change | undefined {
  if (marker?.startsWith("ADD")) return { kind: "insert" };
  return marker?.startsWith("SUP") ? { kind: "delete" } : undefined;
}

/** Reads the leaves between the Rule's marker and the reasons. */
export class PassageReader {
  readonly passages: MarkedPassage[] = [];
  private heralded?: Heralded;
  private facts: Facts = {};
  /** Marks on lines of their own, around whole blocks. */
  private wrapper?: { readonly change: Change; readonly line: number };
  /** Containers that a line of marks opened, for the block that follows it. */
  private opened?: readonly ShownContainer[];
  /** A deleted formula under MOD, which the next formula may replace. */
  private former?: { readonly facts: Facts; readonly shown: readonly ShownContainer[] };

  constructor(
    leaves: readonly Leaf[],
    private readonly options: InlineOptions,
    /** The lines of front matter, which leaves do not count. */
    private readonly offset: number,
  ) {
    for (const leaf of leaves) {
      if (leaf.kind !== "own" || !this.readOwn(leaf)) this.readText(leaf);
    }
    this.settleMarker(false);
    if (this.wrapper) this.refuse(changeTags(this.wrapper.change)[0], this.wrapper.line);
  }

  private refuse(mark: string, line: number): never {
    throw new Refusal("invalid", "text.unbalancedMark", { mark, line });
  }

  private readOwn(leaf: Leaf & { source: string }): boolean {
    const own = readOwnLine(leaf.source);
    const line = leaf.line + this.offset;
    const opens = leaf.within.at(-1)?.opens;
    if (!own || own.type === "reasons" || (own.type === "marker" && opens)) return false;
    if (opens) this.opened ??= leaf.within;
    if (own.type === "marker") {
      this.settleMarker(false);
      this.heralded = { ...own, leaf };
      this.former = undefined;
    } else if (own.type === "facts") this.facts = readFacts(own.json, line);
    else if (own.type === "opening") {
      if (this.wrapper) this.refuse(changeTags(this.wrapper.change)[0], this.wrapper.line);
      this.wrapper = { change: own.change, line };
    } else if (this.wrapper?.change.kind === own.kind) this.wrapper = undefined;
    else this.refuse(leaf.source.trimEnd(), line);
    return true;
  }

  /** NOC, and SUP with a citation, can stand for text. Returns the marker of the next block. */
  private settleMarker(textFollows: boolean, next?: Block): Marker | undefined {
    if (!this.heralded) return undefined;
    const { marker, citation, leaf } = this.heralded;
    this.heralded = undefined;
    const isSuppressed =
      marker === "SUP" && citation !== "" && !(next && printsDeletion(next, citation));
    if (marker !== "NOC" && !isSuppressed) return marker;
    const { within } = containersFrom(leaf.within, undefined);
    const mayBeEmpty = textFollows && citation === "";
    this.passages.push({
      citation,
      line: leaf.line + this.offset,
      within,
      isSuppressed,
      mayBeEmpty,
    });
    return undefined;
  }

  private readText(leaf: Leaf): void {
    const line = leaf.line + this.offset;
    const within = leaf.within.map((each, depth) =>
      this.opened?.[depth]?.opens ? { ...each, opens: true } : each,
    );
    this.opened = undefined;
    if (this.options.definitions?.used.has(leaf)) return;
    for (const block of readLeaf({ ...leaf, within }, { ...this.options, markedLine: line })) {
      const marker = this.settleMarker(true, block);
      const { facts } = this;
      this.facts = {};
      if (!this.replacesFormula(block)) this.add(block, leaf, marker, facts);
    }
  }

  private replacesFormula(block: Block): boolean {
    const { former } = this;
    const last = this.passages.at(-1);
    this.former = undefined;
    if (!former || block.type !== "formula" || this.wrapper?.change.kind !== "insert") return false;
    if (!last || !("block" in last) || last.block.type !== "formula") return false;
    const formula = { type: "formula", latex: block.latex, formerLatex: last.block.latex } as const;
    const whole = finished(formula, former.shown, former.facts.change ?? undefined, former.facts);
    this.passages[this.passages.length - 1] = { ...last, block: whole };
    return true;
  }

  private add(read: Block, leaf: Leaf, marker: Marker | undefined, facts: Facts): void {
    const shown = read.within ?? [];
    const isWords = leaf.kind !== "html" && read.type !== "codeBlock";
    let change = read.change ?? this.wrapper?.change;
    change ??= isWords ? wholeChangeOf(runsOf(read)) : undefined;
    // By hand, ADD or SUP is enough: the text after it needs no marks.
    const implied = hasFacts(facts) || change ? undefined : wholeChangeFor(marker);
    if (implied && markerOf(read) === "NOC") change = implied;
    if (read.type === "formula" && change?.kind === "delete" && !marker?.startsWith("SUP")) {
      this.former = { facts, shown };
    }
    if (facts.change !== undefined) change = facts.change ?? undefined;
    let block = unmarked(read, change);
    if (block.type === "table" && leaf.kind === "pipes") block = gathered(block);
    const line = leaf.line + this.offset;
    this.passages.push({
      block: finished(block, shown, change, facts),
      line,
      declared: facts.marker,
    });
  }
}

function finished(
  block: Block,
  shown: readonly ShownContainer[],
  change: Change | undefined,
  facts: Facts,
): Block {
  const { within, formerWithin } = containersFrom(shown, change);
  const isRenumbered = formerWithin && facts.formerWithin !== null;
  const whole = {
    ...placed(block, within),
    ...(change && { change }),
    ...(isRenumbered && { formerWithin }),
  };
  return withFacts(whole, facts);
}

/** Whether the block after `SUP § 2.3` is that provision, printed. */
function printsDeletion(block: Block, citation: string): boolean {
  const runs = runsOf(block);
  if (wholeChangeOf(runs)?.kind === "delete") return true;
  const label = /\d[\w.]*\w|\d/.exec(citation)?.[0];
  return (
    label !== undefined && runs[0]?.type === "text" && runs[0].text.split(/\.?\s/)[0] === label
  );
}
