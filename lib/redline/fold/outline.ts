import { plainText, runsOf } from "../../text/plain";
import { type Provision, type ProvisionKind, provisionsOf } from "../../text/provisions";
import type { Block } from "../../text/tree";
import type { Entry, Redline } from "../redline";
import { resolveBlock } from "../resolve";

/** Where an entry stands among the others. */
export interface OutlinePlace {
  /** As it reads in the new text, or in the old one if it is suppressed. */
  readonly block: Block;
  readonly provision: Provision;
  /** The entries without which a reader cannot place it. */
  readonly context: readonly number[];
  /** The entry that starts its section, heading or footnote: -1 before any. */
  readonly scope: number;
  /** Its rank among the paragraphs of that scope, in the old text. A heading has 0. */
  readonly rank: number;
}

/** Only the words of a paragraph or a heading bear on its address. */
function readingOf({ block, marker }: Entry): Block {
  if (marker === "NOC" || (block.change && marker !== "ADD*")) return block;
  if (block.type !== "paragraph" && block.type !== "heading") return block;
  return resolveBlock(block, "accept")[0];
}

function endsInColon(block: Block): boolean {
  return block.type === "paragraph" && /[:：]/.test(plainText(block).slice(-1));
}

/** Laws often set the title of an article as a paragraph of its own. */
const articleTitle = /^(?:article|artículo|статья|المادة)\s+\S+(?:\s\S+)?$/iu;

/** A heading that has no number to be cited by. */
function isTitle(block: Block, { kind }: Provision): boolean {
  if (kind !== "para" || block.type !== "paragraph" || block.within) return kind === "heading";
  return block.runs.length === 1 && articleTitle.test(plainText(block));
}

/** Follows a text, and knows at each block what leads up to it. */
class Surroundings {
  /** For each provision, the entry that introduces its items. */
  private readonly leadIns = new Map<string | undefined, number>();
  private readonly withItems = new Set<string | undefined>();
  private readonly openers: number[] = [];
  private heading?: number;
  private listLeadIn?: number;

  constructor(private readonly blocks: readonly Block[]) {}

  next({ index, address, parent, kind }: Provision): number[] {
    const block = this.blocks[index];
    const context: (number | undefined)[] = [];
    block.within?.forEach(({ opens }, depth) => {
      if (opens) this.openers[depth] = index;
      else context.push(this.openers[depth]);
    });
    if (block.within?.[0].type === "footnote") return context.filter((each) => each !== undefined);

    if (block.type === "heading" || kind === "heading")
      this.heading = kind === "heading" ? index : undefined;
    else context.push(this.heading);
    if (!block.within) this.listLeadIn = index;
    else if (this.listLeadIn !== undefined && endsInColon(this.blocks[this.listLeadIn])) {
      context.push(this.listLeadIn);
    } else this.listLeadIn = undefined;

    if (kind === "letter" || kind === "dash") {
      context.push(this.leadIns.get(parent));
      this.withItems.add(parent);
    } else if (kind === "heading" || kind === "para") {
      if (kind === "heading") this.withItems.delete(parent);
      if (!this.withItems.has(parent) || endsInColon(block)) this.leadIns.set(parent, index);
    }
    if (kind !== "para") this.leadIns.set(address, index);
    return context.filter((each) => each !== undefined);
  }
}

/** The first entry that calls each footnote. */
function callersOf(entries: readonly Entry[]): Map<string, number> {
  const callers = new Map<string, number>();
  entries.forEach(({ block }, index) => {
    for (const run of runsOf(block)) {
      if (run.type === "footnoteCall" && !callers.has(run.name)) callers.set(run.name, index);
    }
  });
  return callers;
}

const scopeKinds = new Set<ProvisionKind>(["number", "attachment", "heading", "note"]);

function positionsOf({ entries }: Redline): OutlinePlace[] {
  const blocks = entries.map(readingOf);
  const surroundings = new Surroundings(blocks);
  let callers: Map<string, number> | undefined;
  let place = { scope: -1, rank: 0 };
  let notePlace = place;
  return provisionsOf({ blocks }).map((found, index) => {
    const block = blocks[index];
    const provision: Provision = isTitle(block, found) ? { ...found, kind: "heading" } : found;
    const { kind } = provision;
    const context = surroundings.next(provision);
    const note = block.within?.find((container) => container.type === "footnote");
    const caller = note?.opens ? (callers ??= callersOf(entries)).get(note.name) : undefined;
    if (caller !== undefined) context.push(caller);

    const count = block.type === "heading" || kind === "heading" ? 0 : entries[index].before.length;
    const opens = scopeKinds.has(kind);
    const last = note ? notePlace : place;
    const own = opens ? { scope: index, rank: count } : { ...last, rank: last.rank + count };
    if (note) notePlace = own;
    else place = own;
    return { block, provision, context, scope: own.scope, rank: own.rank };
  });
}

const outlines = new WeakMap<Redline, readonly OutlinePlace[]>();

/** One position for each entry, worked out once for each redline. */
export function outlineOf(redline: Redline): readonly OutlinePlace[] {
  const outline = outlines.get(redline) ?? positionsOf(redline);
  outlines.set(redline, outline);
  return outline;
}
