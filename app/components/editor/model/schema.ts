import { type MarkSpec, type NodeSpec, Schema } from "prosemirror-model";
import { tableNodes } from "prosemirror-tables";
import type { Style } from "@/lib/text/tree";
import { containerAttributes, readContainers } from "./containers";

// The schema is as flat as the tree: nesting is the `within` attribute of a block.
// Its parse rules read only what the editor itself wrote. Other HTML goes through ../paste.

const within = { default: [] };

function placed(element: HTMLElement): { within: unknown } {
  return { within: readContainers(element) };
}

/** An inline node that keeps its attributes as data, so that copying it loses nothing. */
function atom(name: string, attrs: NodeSpec["attrs"] = {}): NodeSpec {
  const keys = Object.keys(attrs);
  return {
    group: "inline",
    inline: true,
    atom: true,
    attrs,
    leafText: (node) => node.attrs.latex ?? node.attrs.alt ?? node.attrs.name ?? "[…]",
    toDOM: (node) => [
      "span",
      {
        "data-atom": name,
        ...Object.fromEntries(keys.map((key) => [`data-${key}`, node.attrs[key]])),
      },
      node.type.spec.leafText?.(node),
    ],
    parseDOM: [
      {
        tag: `span[data-atom="${name}"]`,
        getAttrs: (element) =>
          Object.fromEntries(keys.map((key) => [key, element.dataset[key] ?? attrs[key].default])),
      },
    ],
  };
}

const tables = tableNodes({
  tableGroup: "block",
  cellContent: "block+",
  cellAttributes: {
    align: {
      default: null,
      getFromDOM: (element) =>
        /^(?:left|center|right)$/.exec(element.dataset.align ?? "")?.[0] ?? null,
      setDOMAttr: (value, attributes) => {
        attributes["data-align"] = value;
      },
    },
  },
});

const nodes = {
  doc: { content: "block+" },
  paragraph: {
    group: "block",
    content: "inline*",
    defining: true,
    attrs: { within },
    toDOM: (node) => ["p", containerAttributes(node), 0],
    parseDOM: [{ tag: "p", getAttrs: placed }],
  },
  heading: {
    group: "block",
    content: "inline*",
    defining: true,
    attrs: { within, level: { default: 2 } },
    toDOM: (node) => [`h${node.attrs.level}`, containerAttributes(node), 0],
    parseDOM: [1, 2, 3, 4, 5, 6].map((level) => ({
      tag: `h${level}`,
      getAttrs: (element: HTMLElement) => ({ ...placed(element), level }),
    })),
  },
  codeBlock: {
    group: "block",
    content: "text*",
    marks: "",
    code: true,
    defining: true,
    attrs: { within, info: { default: null } },
    toDOM: (node) => ["pre", { ...containerAttributes(node), "data-info": node.attrs.info }, 0],
    parseDOM: [
      {
        tag: "pre",
        preserveWhitespace: "full",
        getAttrs: (element) => ({ ...placed(element), info: element.dataset.info ?? null }),
      },
    ],
  },
  formula: {
    group: "block",
    atom: true,
    attrs: { within, latex: { default: "" } },
    leafText: (node) => node.attrs.latex,
    toDOM: (node) => [
      "div",
      { ...containerAttributes(node), "data-atom": "formula", "data-latex": node.attrs.latex },
      node.attrs.latex,
    ],
    parseDOM: [
      {
        tag: 'div[data-atom="formula"]',
        getAttrs: (element) => ({ ...placed(element), latex: element.dataset.latex ?? "" }),
      },
    ],
  },
  divider: {
    group: "block",
    attrs: { within },
    toDOM: (node) => ["hr", containerAttributes(node)],
    parseDOM: [{ tag: "hr", getAttrs: placed }],
  },
  ...tables,
  table: {
    ...tables.table,
    attrs: { within },
    toDOM: (node) => [
      "div",
      { ...containerAttributes(node), "data-table": "" },
      ["table", ["tbody", 0]],
    ],
    parseDOM: [
      { tag: "div[data-table]", getAttrs: placed, contentElement: "table" },
      { tag: "table" },
    ],
  },
  text: { group: "inline" },
  lineBreak: {
    group: "inline",
    inline: true,
    selectable: false,
    linebreakReplacement: true,
    leafText: () => "\n",
    toDOM: () => ["br"],
    parseDOM: [{ tag: "br" }],
  },
  math: atom("math", { latex: { default: "" } }),
  image: atom("image", { url: { default: "" }, alt: { default: "" }, title: { default: null } }),
  footnoteCall: atom("footnoteCall", { name: { default: "*" } }),
  omission: atom("omission"),
} satisfies Record<string, NodeSpec>;

function styleMark(tag: string): MarkSpec {
  return { toDOM: () => [tag, 0], parseDOM: [{ tag }] };
}

const styleMarks: Record<Style, MarkSpec> = {
  strong: styleMark("strong"),
  emphasis: styleMark("em"),
  underline: styleMark("u"),
  strike: styleMark("s"),
  superscript: styleMark("sup"),
  subscript: styleMark("sub"),
};

/** In the order in which a run lists them. */
export const styleOrder = Object.keys(styleMarks) as Style[];

/** Addresses that are safe to follow: the web, mail, and this site's own pages. */
export const followable = /^(?:https?:\/\/|mailto:|[/#])/i;

const link: MarkSpec = {
  attrs: { url: {}, title: { default: null } },
  inclusive: false,
  toDOM: ({ attrs: { url, title } }) => [
    "a",
    { "data-url": url, href: followable.test(url) ? url : null, title },
    0,
  ],
  parseDOM: [
    {
      tag: "a[data-url]",
      getAttrs: (element) => ({ url: element.dataset.url, title: element.getAttribute("title") }),
    },
  ],
};

export const schema = new Schema({
  nodes,
  marks: { link, ...styleMarks, code: styleMark("code") },
});
