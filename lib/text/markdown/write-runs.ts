import { runText } from "../plain";
import type { Change, Inline, Link, Style } from "../tree";
import { linkLabel } from "./definitions";
import {
  changeTags,
  entityOf,
  escapeInHtml,
  escapeLineStart,
  escapeString,
  escapeText,
  hasSigns,
  omissionSign,
  paragraphBreakSign,
  styleTags,
  type Surroundings,
  writeFootnoteSign,
} from "./escape";
import { nest, type Nested, type SignPair } from "./nest";
import { normalizeRuns } from "./normalize-runs";

/** Where runs are written: each place has signs of its own. */
export type RunsPlace = "paragraph" | "heading" | "pipes" | "html";

interface Context extends Surroundings {
  readonly setting: RunsPlace;
  readonly inStrong: boolean;
}

export function fenceFor(text: string, sign: string, shortest: number): string {
  let length = shortest;
  for (const [run] of text.matchAll(new RegExp(`[${sign}]+`, "g"))) {
    length = Math.max(length, run.length + 1);
  }
  return sign.repeat(length);
}

function fenced(text: string, sign: string): string {
  const fence = fenceFor(text, sign, 1);
  const isPadded = text[0] === " " && text.endsWith(" ") && /[^ ]/.test(text);
  const pad = isPadded || text[0] === sign || text.endsWith(sign) ? " " : "";
  return fence + pad + text + pad + fence;
}

function writeTarget({ url, title }: Link, { inPipes }: Context): string {
  const pipe = inPipes ? "|" : "";
  const isBare = /^[^\0- <>\x7f]+$/.test(url);
  const address = isBare ? escapeString(url, `()${pipe}`) : `<${escapeString(url, `<>${pipe}`)}>`;
  return title ? `(${address} "${escapeString(title, `"${pipe}`)}")` : `(${address})`;
}

function titleAttribute({ title }: Link): string {
  return title ? ` title="${escapeInHtml(title)}"` : "";
}

type Writer<Run> = (run: Run, context: Context) => string;
type Writers = { [Type in Inline["type"]]: Writer<Extract<Inline, { type: Type }>> };

const writers: Writers = {
  text: ({ text }, context) => escapeText(text, context),
  code: ({ text }, { inHtml, inPipes }) => {
    if (inHtml) return `<code>${escapeInHtml(text)}</code>`;
    return fenced(inPipes ? text.replaceAll("|", "\\|") : text, "`");
  },
  math: ({ latex }, { inHtml }) => fenced(inHtml ? escapeInHtml(latex) : latex, "$"),
  image: (image, context) => {
    if (context.inHtml) {
      return `<img src="${escapeInHtml(image.url)}" alt="${escapeInHtml(image.alt)}"${titleAttribute(image)}>`;
    }
    const alt = escapeText(image.alt, { ...context, inBrackets: true });
    return `![${escapeLabel(alt)}]${writeTarget(image, context)}`;
  },
  lineBreak: () => "<br>",
  footnoteCall: ({ name }) => writeFootnoteSign(name),
  omission: () => omissionSign,
  paragraphBreak: () => paragraphBreakSign,
};

function escapeLabel(text: string): string {
  return text[0] === "^" ? `\\${text}` : text;
}

function writeLink(link: Link, children: readonly Nested[], context: Context): string {
  const [only] = children;
  if (!context.inHtml && !link.title && children.length === 1 && "type" in only) {
    const isAddress = /^[a-z][a-z\d+.-]{1,31}:[^\0- <>|`$]*$/i.test(link.url);
    if (isAddress && only.type === "text" && only.text === link.url) return `<${link.url}>`;
  }
  const text = writeNested(children, { ...context, inBrackets: true }, "[", "]");
  if (context.inHtml)
    return `<a href="${escapeInHtml(link.url)}"${titleAttribute(link)}>${text}</a>`;
  return `[${escapeLabel(text)}]${writeTarget(link, context)}`;
}

function isStyled(node: Nested | undefined, style: Style): boolean {
  if (!node || !("span" in node)) return false;
  return (
    ("style" in node.span && node.span.style === style) ||
    node.children.some((child) => isStyled(child, style))
  );
}

/** The edge of a paragraph counts as a space. */
function kindOf(character: string | undefined): "space" | "punctuation" | "other" {
  if (!character || /\s/.test(character)) return "space";
  return /[\p{P}\p{S}]/u.test(character) ? "punctuation" : "other";
}

/** Whether a delimiter leans on the character inside its span, given the one outside. */
function flanks(inside: string | undefined, outside: string | undefined): boolean {
  const kind = kindOf(inside);
  return kind === "other" || (kind === "punctuation" && kindOf(outside) !== "other");
}

/** Delimiters where CommonMark is sure to pair them, and tags at awkward borders. */
function wrap(text: string, style: Style, sign: string, before: string, after: string): string {
  const fits = (inside: string | undefined, outside: string): boolean =>
    flanks(inside, outside) && (sign !== "_" || kindOf(outside) !== "other");
  if (sign && fits(text[0], before) && fits(text.at(-1), after)) return sign + text + sign;
  return `<${styleTags[style]}>${text}</${styleTags[style]}>`;
}

function signFor(style: Style, nodes: readonly Nested[], at: number, context: Context): string {
  if (context.inHtml) return "";
  if (style === "strong") return "**";
  if (style === "strike") return "~~";
  if (style !== "emphasis") return "";
  const near = [nodes[at - 1], nodes[at], nodes[at + 1]];
  return context.inStrong || near.some((node) => isStyled(node, "strong")) ? "_" : "*";
}

function writeSpan(span: SignPair, children: readonly Nested[], context: Context): string {
  if ("link" in span) return writeLink(span.link, children, context);
  if ("change" in span) {
    const [open, close] = changeTags(span.change);
    return open + writeNested(children, { ...context, inChange: true }, ">", "<") + close;
  }
  const inStrong = context.inStrong || span.style === "strong";
  return writeNested(children, { ...context, inStrong }, "*", "*");
}

/** Keeps the end of one part and the start of the next from making a link, an image or a note. */
function separate(parts: string[], at: number, { inHtml }: Context): void {
  const escape = (sign: string): string => (inHtml ? entityOf(sign) : `\\${sign}`);
  const [first, second] = [parts[at - 1], parts[at]];
  if (first.endsWith("!") && second[0] === "[") parts[at - 1] = first.slice(0, -1) + escape("!");
  if (first.endsWith("]") && (second[0] === "(" || second[0] === ":")) {
    const startsLine = at === 1 || parts[at - 2].endsWith("\n");
    if (second[0] === "(" || startsLine) parts[at] = escape(second[0]) + second.slice(1);
  }
}

/** `before` and `after` are the characters around the nodes, empty at the edge of a paragraph. */
function writeNested(nodes: readonly Nested[], context: Context, before = "", after = ""): string {
  const parts = nodes.map((node) =>
    "span" in node
      ? writeSpan(node.span, node.children, context)
      : (writers[node.type] as Writer<Inline>)(node, context),
  );
  if (nodes.length === 1 && "type" in nodes[0]) return parts[0];
  const styleAt = (at: number): Style | undefined => {
    const node = nodes[at];
    return "span" in node && "style" in node.span ? node.span.style : undefined;
  };
  nodes.forEach((node, at) => {
    const style = styleAt(at);
    const previous = parts[at - 1]?.at(-1) ?? before;
    const next = at + 1 === nodes.length ? after : styleAt(at + 1) ? "*" : parts[at + 1][0];
    if (style)
      parts[at] = wrap(parts[at], style, signFor(style, nodes, at, context), previous, next);
    else if ("type" in node && node.type === "lineBreak" && context.setting === "paragraph") {
      const isInside = at > 0 && at + 1 < nodes.length && next !== " " && next !== "\t";
      if (isInside && !context.inChange) parts[at] = "\\\n";
    }
    if (at > 0) separate(parts, at, context);
  });
  return parts.join("");
}

function isBare({ styles, link, change }: Inline): boolean {
  return !styles && !link && !change;
}

function contextOf(runs: readonly Inline[], setting: RunsPlace): Context {
  const words = runs.map(runText).join("");
  const isPlain = runs.every((run) => run.type === "text" && !run.styles && !run.link);
  const lone = new Map<string, boolean>();
  return {
    setting,
    isLone: (sign) => {
      if (!lone.has(sign))
        lone.set(sign, isPlain && words.indexOf(sign) === words.lastIndexOf(sign));
      return lone.get(sign) === true;
    },
    mayHoldMail: words.includes("@") || runs.some((run) => run.link),
    inPipes: setting === "pipes",
    inHtml: setting === "html",
    inBrackets: false,
    inChange: false,
    inStrong: false,
  };
}

function guardEdges(text: string, setting: RunsPlace): string {
  let guarded = /^[ \t\ufeff]/.test(text) ? entityOf(text[0]) + text.slice(1) : text;
  const last = guarded.at(-1);
  if (last === " " || last === "\t") guarded = guarded.slice(0, -1) + entityOf(last);
  if (setting === "heading" && last === "#") return `${guarded.slice(0, -1)}\\#`;
  if (setting !== "paragraph") return guarded;
  return guarded.includes("\n")
    ? guarded.split("\n").map(escapeLineStart).join("\n")
    : escapeLineStart(guarded);
}

const definitionStart = new RegExp(`^${linkLabel}:`);

/** `whole` is the change of the block, row or cell that the runs are in. */
export function writeRuns(runs: readonly Inline[], setting: RunsPlace, whole?: Change): string {
  const normal = normalizeRuns(runs);
  const [first] = normal;
  if (normal.length === 1 && first.type === "text" && isBare(first) && !hasSigns(first.text)) {
    return whole ? changeTags(whole).join(first.text) : guardEdges(first.text, setting);
  }
  const nodes = nest(normal, whole);
  const text = guardEdges(writeNested(nodes, contextOf(normal, setting)), setting);
  const mayDefine = setting === "paragraph" && text[0] === "[" && definitionStart.test(text);
  return mayDefine && "type" in nodes[0] && nodes[0].type === "text" ? `\\${text}` : text;
}
