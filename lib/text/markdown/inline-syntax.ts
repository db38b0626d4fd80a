import type { PhrasingContent } from "mdast";
import type { Handle } from "mdast-util-from-markdown";
import { gfmStrikethroughFromMarkdown } from "mdast-util-gfm-strikethrough";
import { mathFromMarkdown } from "mdast-util-math";
import { gfmStrikethrough } from "micromark-extension-gfm-strikethrough";
import { math } from "micromark-extension-math";
import type { Construct, Extension, State } from "micromark-util-types";
import { matchAt } from "../plain";
import { countMatches, type ParsingBudget } from "./budget";
import { checkNesting, deepestNesting } from "./limits";
import { parseWithRemark, startingWith, type Syntax, tokenUntil } from "./remark";

const move = String.raw`[ \t]+data-move=(?:"[^"<>\n]*"|'[^'<>\n]*')`;
const tag = String.raw`<\/?(?:br|strong|em|u|s|sup|sub|ins|del)(?:${move})?[ \t]*\/?>`;
const footnoteCall = String.raw`\[\^(?:[^ \t\n[\]\\]|\\[^ \t\n]){1,999}\]`;
/** Before an address, these words are the text of a link. */
const omission = String.raw`\[not reproduced\](?!\((?:<|[^ ]*(?:\)| ["'])))`;
/** What the dialect adds within a line. remark gives each as an `html` node. */
const sign = `${tag}|¶<br>|!?(?:${footnoteCall}|${omission})`;
const signAt = new RegExp(sign, "iy");
const anySign = new RegExp(`(${sign})`, "i");

function signsOf(source: string): Extension {
  const construct: Construct = {
    tokenize(effects, ok, nok) {
      if (!matchAt(signAt, source, this.now().offset)) return nok;
      const end = signAt.lastIndex;
      const after: State = (code) => {
        effects.exit("htmlText");
        return ok(code);
      };
      effects.enter("htmlText");
      return tokenUntil(effects, "htmlTextData", () => this.now().offset >= end, after);
    },
  };
  return { text: startingWith("<¶![", construct) };
}

/** In an image's description, remark would otherwise join the words on either side. */
const enterBreak: Handle = function (token) {
  const spaced = { type: "break", value: " " } as const;
  this.enter(spaced, token);
};

const blockConstructs =
  "blockQuote codeFenced codeIndented headingAtx list setextUnderline thematicBreak";
const extensions: Extension[] = [
  gfmStrikethrough({ singleTilde: false }),
  { text: math().text },
  { disable: { null: ["htmlFlow", "htmlText", ...blockConstructs.split(" ")] } },
];
const syntax: Syntax = {
  name: "inline",
  extensions: (source) => [...extensions, signsOf(source)],
  treeExtensions: [
    gfmStrikethroughFromMarkdown(),
    mathFromMarkdown(),
    { enter: { hardBreakEscape: enterBreak, hardBreakTrailing: enterBreak } },
  ],
};

/** A closing sign looks for its partner. A sign that may find none has the rest read again. */
function searchesIn(source: string): number {
  const closing = countMatches(source, /(?<![\s\\*_~])[*_~]|\](?<!\\\])/g);
  const stacked = countMatches(source, /(?<=[*_]{3})[*_]/g);
  const unclosed = countMatches(source, /\]\([^\s[]*\s+\(|\][^[\]]*(?=\])|\\[`$]{2}/g);
  const fences = new Set(source.match(/`+|\$+/g)).size;
  return closing + 1000 * stacked + 100 * (unclosed + fences);
}

const nestedImages = [String.raw`!\[`, String.raw`\]\(`].map(
  (each) => new RegExp(String.raw`(?:${each}[^[\]]*){${deepestNesting + 2}}`),
);
const markup = /[\\`$*_~<&]|[ \t]\n/;
/** A space to emphasis, which remark does not trim and which starts no definition. */
const edge = "\u00a0";

/** The nodes of one block's text. `labels` are those of the link definitions that it refers to. */
export function inlineNodesOf(
  text: string,
  labels: readonly string[],
  budget: ParsingBudget,
): readonly PhrasingContent[] {
  const source = text.replace(/(<(?:ins|del))\n/g, "$1 ");
  const parts = source.split(anySign);
  const address = source.indexOf("](");
  const mayLink = labels.length > 0 || (address >= 0 && source.includes(")", address));
  if (!mayLink && parts.every((part, at) => at % 2 || !markup.test(part)))
    return parts.map((value, at) => ({ type: at % 2 ? "html" : "text", value }));

  if (nestedImages.every((each) => each.test(source))) checkNesting(deepestNesting + 1);
  budget.spend(text, searchesIn);
  const definitions = labels.map((label) => `[${label}]: <>\n`).join("");
  const { children } = parseWithRemark(definitions + edge + source + edge, syntax);
  const nodes = children.flatMap((node) => (node.type === "paragraph" ? node.children : []));
  return nodes.map((node, at) => {
    if (node.type !== "text") return node;
    const value = node.value.slice(at === 0 ? 1 : 0, at === nodes.length - 1 ? -1 : undefined);
    return { type: "text", value };
  });
}
