import { readBlock, runLength } from "../citations/runs";
import type { Block } from "../tree";
import type { Labelled, Numbering } from "./labelled";
import { retypeBlock, retyping, tokensIn } from "./retype";
import type { LabelPart } from "./steps";

export function relabel(
  block: Block,
  one: Labelled,
  steps: readonly LabelPart[],
  numbering: Numbering,
): Block {
  const { within = [] } = block;
  if (one.inBullet) {
    const item = within.findLast((container) => container.type === "item");
    const bullet = `${steps[0].number}${item?.bullet.slice(-1)}`;
    return {
      ...block,
      within: within.map((other) => (other === item ? { ...item, bullet } : other)),
    };
  }
  const { text } = readBlock(block, { arabic: false, inCell: false });
  const tokens = tokensIn(text, 0, 80).slice(0, steps.length);
  if (numbering.mirrored) tokens.reverse();
  const retypings = tokens.flatMap((at, depth) =>
    retyping(text, at, steps[depth], one.list?.alphabet),
  );
  return retypeBlock(block, retypings);
}

/** A block with the look of `model`, its label and nothing else. */
export function emptied(model: Block, labelLength: number): Block {
  if (model.type !== "paragraph" && model.type !== "heading") {
    return { type: "paragraph", runs: [], within: model.within };
  }
  let offset = 0;
  const label = model.runs.flatMap((run) => {
    const room = labelLength - offset;
    offset += run.type === "footnoteCall" ? 0 : runLength(run);
    return run.type === "text" && room > 0 ? [{ ...run, text: run.text.slice(0, room) }] : [];
  });
  const last = label.at(-1);
  // The words to come are plain, whatever the style of the label.
  if (last?.styles ?? last?.link) label.push({ type: "text", text: " " });
  else if (last) label[label.length - 1] = { ...last, text: `${last.text} ` };
  const within = model.within?.map((container, depth, all) => ({
    ...container,
    opens: container.type === "item" && depth === all.length - 1,
  }));
  return { ...model, runs: label, ...(within && { within }) };
}

/** Every block of an item names its bullet. */
export function carryBullet(blocks: Block[], index: number): void {
  const opened = blocks[index].within ?? [];
  const depth = opened.findLastIndex((container) => container.type === "item");
  for (let at = index + 1; blocks[at]?.within?.[depth]?.opens === false; at++) {
    const within = blocks[at].within?.with(depth, { ...opened[depth], opens: false });
    blocks[at] = { ...blocks[at], within };
  }
}
