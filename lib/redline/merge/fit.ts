import { labelOf } from "../../text/label";
import { plainText } from "../../text/plain";
import { placed } from "../../text/markdown/normalize";
import type { Block, Container } from "../../text/tree";
import { continuing } from "../resolve";
import { joinRuns } from "../runs";

import { sliceRuns } from "./slice";

/** The containers that earlier provisions opened, then those that this one opens. */
function splitContainers({ within = [] }: Block): [Container[], Container[]] {
  return [within.filter(({ opens }) => !opens), within.filter(({ opens }) => opens)];
}

/** A provision with its own bullet or footnote sign, out of whatever encloses it. */
export function standingAlone(block: Block): Block {
  return placed(block, splitContainers(block)[1]);
}

/** Markdown reads `6. Words` as a list, even where the provision has `6.` as part of its text. */
function withLabelAsText(block: Block): Block {
  const [item, ...inner] = block.within ?? [];
  if (block.type !== "paragraph" || item?.type !== "item" || inner.length > 0) return block;
  if (!item.opens || !/\d/.test(item.bullet)) return block;
  const runs = joinRuns([{ type: "text", text: `${item.bullet} ` } as const, ...block.runs]);
  return { type: "paragraph", runs };
}

/** `– Words` or `3 Words`, copied from the page, would show the item's bullet twice. */
function withoutBullet(block: Block, provision: Block): Block {
  const item = provision.within?.at(-1);
  if (block.type !== "paragraph" || item?.type !== "item" || !item.opens) return block;
  const number = /^\d+/.exec(item.bullet)?.[0];
  const bullet = number ? new RegExp(`^${number}[.)]?\\s+`) : /^[–—•]\s+/;
  const typed = bullet.exec(plainText(block));
  if (!typed || bullet.test(plainText(provision))) return block;
  return { ...block, runs: sliceRuns(block.runs, typed[0].length) };
}

/** The containers of a block that a proposal adds after its provision. */
function containersOfAdded(block: Block, provision: Block, isBare: boolean): Container[] {
  const [outer, own] = splitContainers(provision);
  const within = block.within ?? [];
  if (within[0]?.type === "footnote") return [...within];
  const inNote = provision.within?.[0]?.type === "footnote";
  if (inNote && isBare && outer.length === 0) return [...continuing(own.slice(0, 1)), ...within];
  if (within.length > 0) return [...outer, ...within];
  const isNumbered = (each: Block): boolean => labelOf(each)?.kind === "number";
  if (!inNote && isNumbered(block) && !isNumbered(provision)) return [];
  const item = own.at(-1);
  const isSibling = isBare && block.type === "paragraph" && item?.type === "item";
  if (!isSibling || /\d/.test(item.bullet)) return outer;
  return [...outer, ...continuing(own.slice(0, -1)), item];
}

/**
 * Puts proposed blocks in the place of a provision. They keep its nesting and heading level,
 * whether they were edited from `standingAlone` or typed as bare paragraphs.
 */
export function fitInPlace(provision: Block, proposed: readonly Block[]): readonly Block[] {
  const isPlaced = proposed.at(0)?.within?.[0]?.opens === false;
  if (proposed.length === 0 || isPlaced) return proposed;
  const [outer, own] = splitContainers(provision);
  const hasLabelAsText = own.length === 0 && /^\d+[.)]?$/.test(labelOf(provision)?.text ?? "");
  const blocks = hasLabelAsText ? proposed.map(withLabelAsText) : proposed;

  const sent = blocks[0].within ?? [];
  // The provision's own containers that the proposal leaves out.
  const matched = own.findIndex(({ type }) => type === sent.at(0)?.type);
  const omitted = matched < 0 ? own : own.slice(0, matched);
  const isBare = omitted.length > 0;
  let first = isBare && sent.length === 0 ? withoutBullet(blocks[0], provision) : blocks[0];
  const hasHeading = blocks.some(({ type }) => type === "heading");
  if (provision.type === "heading" && first.type === "paragraph" && !hasHeading) {
    first = { type: "heading", level: provision.level, runs: first.runs };
  }
  const added = blocks
    .slice(1)
    .map((block) => placed(block, containersOfAdded(block, provision, isBare)));
  return [placed(first, [...outer, ...omitted, ...sent]), ...added];
}
