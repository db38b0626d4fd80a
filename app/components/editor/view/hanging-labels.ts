import type { Node } from "prosemirror-model";
import { Plugin } from "prosemirror-state";
import { Decoration, DecorationSet } from "prosemirror-view";
import { labelOf } from "@/lib/text/label";
import { containersOf } from "../model/containers";
import { toBlock } from "../model/to-tree";

/** About how wide a label is with its space, in ems. One too wide for the margin gets no tab. */
function widthOf(label: string): number {
  const narrow = label.match(/[.()ilt]/g)?.length ?? 0;
  return (32 * narrow + 55 * (label.length - narrow) + 40) / 100;
}

function decorationsOf(node: Node, position: number): Decoration[] {
  const within = containersOf(node);
  if (!node.isTextblock || within.some((container) => container.type !== "item")) return [];
  const label = labelOf(toBlock(node));
  if (!label || label.kind === "attachment") return [];
  const item = within.at(-1);
  if (item && (item.type !== "item" || item.bullet !== "-" || !item.opens)) return [];
  const end = position + 1 + label.text.length;
  const spaced = label.text.length < node.content.size && node.textContent[label.text.length];
  if (!spaced || !/\s/.test(spaced)) return [];
  return [
    Decoration.node(position, position + node.nodeSize, {
      "data-label": label.kind,
      style: `--label-width: ${widthOf(label.text)}em`,
    }),
    Decoration.inline(end, end + 1, { "data-label-gap": "" }),
  ];
}

function decorate(doc: Node, set: DecorationSet, from: number, to: number): DecorationSet {
  const decorations: Decoration[] = [];
  let [start, end] = [from, from];
  doc.nodesBetween(from, to, (node, position) => {
    [start, end] = [Math.min(start, position), position + node.nodeSize];
    decorations.push(...decorationsOf(node, position));
    return false;
  });
  const stale = set.find(start, end).filter((old) => old.from < end && old.to > start);
  return set.remove(stale).add(doc, decorations);
}

/** Hangs each typed label in the margin. It stays ordinary text: only the space after it widens. */
export const hangingLabels: Plugin<DecorationSet> = new Plugin({
  state: {
    init: (_config, { doc }) => decorate(doc, DecorationSet.empty, 0, doc.content.size),
    apply({ doc, before, mapping, docChanged }, set) {
      if (!docChanged) return set;
      if (mapping.maps.length > 1) return decorate(doc, DecorationSet.empty, 0, doc.content.size);
      const first = before.content.findDiffStart(doc.content) ?? 0;
      let [from, to] = [first, before.content.findDiffEnd(doc.content)?.b ?? first];
      [from, to] = [Math.min(from, to), Math.max(from, to)];
      mapping.maps[0].forEach((_from, _to, start, end) => {
        [from, to] = [Math.min(from, start), Math.max(to, end)];
      });
      const mapped = set.map(mapping, doc);
      return decorate(doc, mapped, Math.max(from - 1, 0), Math.min(to + 1, doc.content.size));
    },
  },
  props: { decorations: (state) => hangingLabels.getState(state) },
});
