import { DOMSerializer, type Node } from "prosemirror-model";
import type { NodeViewConstructor } from "prosemirror-view";
import type { Translate } from "@/lib/messages/translator";
import { schema } from "../model/schema";
import { isEmbedded } from "./images";
import { typesetInto } from "./typeset";

function atomView(fill: (node: Node, element: HTMLElement) => void): NodeViewConstructor {
  return (node) => {
    const bare = node.mark([]);
    const dom = DOMSerializer.fromSchema(schema).serializeNode(bare) as HTMLElement;
    fill(node, dom);
    return { dom };
  };
}

export function nodeViews(translate: Translate): Record<string, NodeViewConstructor> {
  const formula = atomView((node, element) => {
    element.title = translate("editor.formulaHint");
    typesetInto(node.attrs.latex, element, node.isBlock);
  });
  return {
    formula,
    math: formula,
    footnoteCall: atomView((node, element) => {
      element.title = translate("editor.footnoteHint", { sign: node.attrs.name });
    }),
    omission: atomView((_node, element) => {
      element.textContent = translate("editor.omitted");
    }),
    image: atomView(({ attrs: { url, alt } }, element) => {
      if (isEmbedded(url)) {
        element.replaceChildren(Object.assign(new Image(), { src: url, alt }));
      } else {
        element.textContent = translate("editor.imageElsewhere", {
          name: alt || url.slice(0, 80) || "none",
        });
        element.dataset.unreadable = "";
      }
    }),
  };
}
