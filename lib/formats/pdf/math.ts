import { isPadding, type MathNode, mathmlOf } from "../mathml";
import { array, call, type Code, literal, sequence } from "./typst";

const accents = /^(?:[`ˋ´ˊ^ˆ~˜‾¯ˉ˘˙¨˚ˇ←→↔]|\p{M})$/u;

/** Typst knows these spacing accents only by their combining forms. */
const combining = new Map(
  Object.entries({ ˋ: "\u0300", ˊ: "\u0301", ˉ: "\u0304", "‾": "\u0305", "˚": "\u030a" }),
);

/** A sign gets its spacing and its slant from what it is, while a word stays upright. */
function token(text: string): Code {
  return [...text].length === 1 ? call("sign", {}, literal(text)) : sequence([literal(text)]);
}

function ems(length: string | undefined): Code {
  return `${(parseFloat(length ?? "") || 0).toFixed(3)}em`;
}

function operator({ text, attributes }: MathNode): Code {
  const sign = token(text.replace(/[\u2061-\u2064]/g, ""));
  if (attributes.minsize) return call("math.stretch", { size: ems(attributes.minsize) }, sign);
  const isTight =
    parseFloat(attributes.lspace ?? "") === 0 && attributes.rspace === attributes.lspace;
  return isTight ? call("math.class", {}, '"normal"', sign) : sign;
}

function inner({ children }: MathNode): Code {
  return sequence(children.map(convert));
}

function row(node: MathNode): Code {
  const { children, attributes } = node;
  if (attributes.style?.includes("border")) return boxed(node);
  const grows = (fence?: MathNode): boolean =>
    fence?.attributes.fence === "true" && fence.attributes.stretchy !== "false";
  return grows(children[0]) && grows(children.at(-1))
    ? call("math.lr", {}, inner(node))
    : inner(node);
}

function boxed(node: MathNode): Code {
  const formula = call("math.equation", {}, call("math.display", {}, inner(node)));
  return call("box", { stroke: "0.5pt", inset: "3pt", baseline: "3pt" }, formula);
}

function attached(placing: "scripts" | "limits", ...slots: string[]): (node: MathNode) => Code {
  return ({ children: [base, ...scripts] }) =>
    call(
      "math.attach",
      Object.fromEntries(slots.map((slot, index) => [slot, convert(scripts[index])])),
      call(`math.${placing}`, {}, convert(base)),
    );
}

const braces = new Map(
  Object.entries({
    "⏞": "overbrace",
    "⏟": "underbrace",
    "⎴": "overbracket",
    "⎵": "underbracket",
    "⏜": "overparen",
    "⏝": "underparen",
  }),
);

function stacked(node: MathNode, slot: "t" | "b"): Code {
  const [base, script] = node.children;
  const sign = script.name === "mo" ? script.text : "";
  const brace = braces.get(sign);
  if (brace) return call(`math.${brace}`, {}, convert(base));
  if (slot === "b" || !accents.test(sign)) return attached("limits", slot)(node);
  return call("math.accent", {}, convert(base), literal(combining.get(sign) ?? sign));
}

function multiscripts({ children }: MathNode): Code {
  const split = children.findIndex(({ name }) => name === "mprescripts");
  const [base, br, tr] = (split < 0 ? children : children.slice(0, split)).map(convert);
  const [bl, tl] = split < 0 ? [] : children.slice(split + 1).map(convert);
  return call("math.attach", { br, tr, bl, tl }, base);
}

function table({ children: rows, attributes }: MathNode): Code {
  const aligned = ({ children }: MathNode): Code => {
    const cells = children.filter((cell) => !isPadding(cell)).map(convert);
    const number = children.filter((cell) => isPadding(cell) && cell.children.length > 0);
    const tags = number.flatMap((cell) => ["h(2em)", convert(cell)]);
    return array([call("math.display", {}, sequence([cells.join(";align-point;"), ...tags]))]);
  };
  const matrix = (lines: Code[], align?: Code): Code =>
    call("math.mat", { delim: "none", "row-gap": "0.5em", "column-gap": "1em", align }, ...lines);
  if (attributes.displaystyle === "true") return matrix(rows.map(aligned));
  const isFlush = rows[0]?.children[0]?.attributes.class?.includes("tml-left");
  const lines = rows.map(({ children }) => array(children.map(convert)));
  return matrix(lines, isFlush ? "left" : undefined);
}

function enclosed(node: MathNode): Code {
  const { notation = "" } = node.attributes;
  if (notation === "top") return call("math.overline", {}, inner(node));
  if (notation === "bottom") return call("math.underline", {}, inner(node));
  return notation.includes("strike") ? call("math.cancel", {}, inner(node)) : boxed(node);
}

function fraction({ attributes, children: [above, below] }: MathNode): Code {
  const parts = [convert(above), convert(below)];
  return parseFloat(attributes.linethickness ?? "1") === 0
    ? call("math.vec", { delim: "none" }, ...parts)
    : call("math.frac", {}, ...parts);
}

const handlers = new Map<string, (node: MathNode) => Code>(
  Object.entries({
    mi: ({ text, attributes }) =>
      attributes.mathvariant === "normal" ? call("math.upright", {}, token(text)) : token(text),
    mo: operator,
    mspace: ({ attributes }) => call("h", {}, ems(attributes.width)),
    mrow: row,
    mfrac: fraction,
    msqrt: (node) => call("math.sqrt", {}, inner(node)),
    mroot: ({ children: [base, degree] }) => call("math.root", {}, convert(degree), convert(base)),
    msub: attached("scripts", "b"),
    msup: attached("scripts", "t"),
    msubsup: attached("scripts", "b", "t"),
    munder: (node) => stacked(node, "b"),
    mover: (node) => stacked(node, "t"),
    munderover: attached("limits", "b", "t"),
    mmultiscripts: multiscripts,
    mtable: table,
    menclose: enclosed,
    mphantom: (node) => call("hide", {}, inner(node)),
  } satisfies Record<string, (node: MathNode) => Code>),
);

function convert(node: MathNode | undefined): Code {
  if (!node) return "[]";
  const handler = handlers.get(node.name);
  return handler ? handler(node) : sequence([node.text && literal(node.text), inner(node)]);
}

/** Typst gives up on a formula nested much deeper than this. */
const deepest = 24;

function isWithin(depth: number, { children }: MathNode): boolean {
  return depth > 0 && children.every((child) => isWithin(depth - 1, child));
}

/** Set from the MathML that the screen shows. Undefined where the formula cannot be typeset. */
export function mathCode(latex: string, display: boolean): Code | undefined {
  const math = mathmlOf(latex, display);
  return math && isWithin(deepest, math) ? convert(math) : undefined;
}
