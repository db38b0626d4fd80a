import { isPadding, type MathNode, mathmlOf } from "../../mathml";
import { element, escapeXml, group, property } from "./xml";

const largeOperator = /^[∏-∑∫-∳⋀-⋃⨀-⨆⨌]$/u;
/** The operand of a sum or an integral reaches to the next of these. */
const endsOperand = /^[=<>≤≥≠≈≡+−±,;]$/u;

/** MathML has spacing accents, and Word has combining ones. */
const accents = new Map(
  Object.entries({
    "\u0300": "`ˋ",
    "\u0301": "´ˊ",
    "\u0302": "^ˆ",
    "\u0303": "~˜",
    "\u0305": "‾¯ˉ",
    "\u0306": "˘",
    "\u0307": "˙",
    "\u0308": "¨",
    "\u030a": "˚",
    "\u030c": "ˇ",
    "\u20d6": "←",
    "\u20d7": "→",
    "\u20e1": "↔",
  }).flatMap(([combining, signs]) => [...signs].map((sign) => [sign, combining])),
);

/** By the least width, in ems, that each stands for. */
const spaces = [
  [0.9, "\u2003"],
  [0.25, "\u2004"],
  [0.2, "\u2005"],
  [0.1, "\u2009"],
] as const;

const mathFont = '<w:rPr><w:rFonts w:ascii="Cambria Math" w:hAnsi="Cambria Math"/></w:rPr>';

/**
 * LibreOffice reads these as its own commands unless they are marked as literal: it makes ∨ of a bar,
 * and drops what stands in brackets that do not pair.
 */
const commandLike = /[|‖∣∥()[\]⟨⟩#%^_~`*'′″‴]|[a-z]{2}/i;

function mathRun(
  text: string,
  look?: "upright" | "text",
  literal = commandLike.test(text),
): string {
  if (!text) return "";
  const properties = { upright: property("m:sty", "p"), text: "<m:nor/>" };
  const lead = group(
    "m:rPr",
    (literal && look !== "text" ? "<m:lit/>" : "") + (look ? properties[look] : ""),
  );
  const words = element("m:t", { "xml:space": "preserve" }, escapeXml(text));
  return element("m:r", {}, lead + (look === "text" ? "" : mathFont) + words);
}

/** An empty argument shows in Word as a box to fill, and stops LibreOffice from setting the formula. */
function argument(xml: string | undefined): string {
  return element("m:e", {}, xml || mathRun("\u200b"));
}

/** An object of Word's equations, with its properties and its arguments in order. */
function object(name: string, properties: string, slots: Record<string, string>): string {
  const filled = Object.entries(slots).map(([slot, xml]) =>
    slot === "e" ? argument(xml) : element(`m:${slot}`, {}, xml),
  );
  const lead = properties && element(`m:${name}Pr`, {}, properties);
  return element(`m:${name}`, {}, lead + filled.join(""));
}

function unwrapped(node: MathNode): MathNode {
  const isWrapper = node.name === "mrow" && node.children.length === 1 && !node.attributes.style;
  return isWrapper ? unwrapped(node.children[0]) : node;
}

function baseOf(node: MathNode): MathNode {
  return /^m(?:sub|sup|under|over)/.test(node.name) ? node.children[0] : node;
}

function nary({ name, children, text }: MathNode, operand: readonly MathNode[]): string {
  const [sign, ...limits] = children;
  const lower = /sub|under/.test(name) ? convert(limits[0]) : "";
  const upper = /sup|over/.test(name) ? convert(limits[limits.length - 1]) : "";
  const properties =
    property("m:chr", sign?.text ?? text) +
    property("m:limLoc", /under|over/.test(name) ? "undOvr" : "subSup") +
    property("m:subHide", !lower && 1) +
    property("m:supHide", !upper && 1);
  return object("nary", properties, { sub: lower, sup: upper, e: sequence(operand) });
}

function sequence(wrapped: readonly MathNode[]): string {
  const nodes = wrapped.map(unwrapped);
  let xml = "";
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index];
    if (baseOf(node).name === "mo" && largeOperator.test(baseOf(node).text)) {
      let end = index + 1;
      while (end < nodes.length && (end === index + 1 || !endsOperand.test(nodes[end].text))) end++;
      xml += nary(node, nodes.slice(index + 1, end));
      index = end - 1;
    } else xml += convert(node);
  }
  return xml;
}

function row({ children, attributes }: MathNode): string {
  if (attributes.style?.includes("border"))
    return object("borderBox", "", { e: sequence(children) });
  const [first, last] = [children[0], children[children.length - 1]];
  const grows = (node: MathNode): boolean =>
    node.attributes.fence === "true" && node.attributes.stretchy !== "false";
  if (children.length < 2 || !grows(first) || !grows(last)) return sequence(children);
  const fences = property("m:begChr", first.text) + property("m:endChr", last.text);
  return object("d", fences, { e: sequence(children.slice(1, -1)) });
}

function stacked({ children: [base, script] }: MathNode, place: "top" | "bot"): string {
  const e = convert(base);
  const accent = script.name === "mo" && place === "top" && accents.get(script.text);
  if (accent) return object("acc", property("m:chr", accent), { e });
  if (script.name === "mo" && /^[⏜-⏟⎴⎵]$/u.test(script.text)) {
    const properties =
      property("m:chr", script.text) +
      property("m:pos", place) +
      property("m:vertJc", place === "top" ? "bot" : "top");
    return object("groupChr", properties, { e });
  }
  return object(place === "top" ? "limUpp" : "limLow", "", { e, lim: convert(script) });
}

function table({ children: rows, attributes }: MathNode): string {
  const cellsOf = ({ children }: MathNode): string[] =>
    children.filter((cell) => !isPadding(cell)).map(convert);
  const numberOf = ({ children }: MathNode): string => {
    const number = children.filter(isPadding).map(convert).join("");
    return number && mathRun("\u2003\u2003") + number;
  };
  if (attributes.displaystyle === "true") {
    // LibreOffice takes the ampersand for "and", and would drop a sign that follows it directly.
    const alignment = mathRun("&") + mathRun("\u200b", undefined, true);
    const lines = rows.map((line) => cellsOf(line).join(alignment) + numberOf(line));
    if (lines.length === 1 && cellsOf(rows[0]).length === 1) return lines[0];
    return element("m:eqArr", {}, lines.map(argument).join("") || "<m:e/>");
  }
  const grid = rows.map(cellsOf);
  const width = Math.max(1, ...grid.map((cells) => cells.length));
  const lines = grid.map((cells) => {
    const filled = Array.from({ length: width }, (_, index) => argument(cells[index]));
    return element("m:mr", {}, filled.join(""));
  });
  return lines.length > 0 ? element("m:m", {}, lines.join("")) : "";
}

function enclosed({ attributes: { notation = "" }, children }: MathNode): string {
  const e = sequence(children);
  if (notation === "top" || notation === "bottom") {
    return object("bar", property("m:pos", notation.slice(0, 3)), { e });
  }
  const sides = notation.includes("strike") ? ["hideTop", "hideBot", "hideLeft", "hideRight"] : [];
  const strikes = [
    ["horizontal", "strikeH"],
    ["updiagonal", "strikeBLTR"],
    ["downdiagonal", "strikeTLBR"],
  ].flatMap(([word, name]) => (notation.includes(word) ? name : []));
  const properties = [...sides, ...strikes].map((name) => property(`m:${name}`, 1));
  return object("borderBox", properties.join(""), { e });
}

function scripted(name: string, ...slots: string[]): (node: MathNode) => string {
  return ({ children }) =>
    object(name, "", Object.fromEntries(slots.map((slot, at) => [slot, convert(children[at])])));
}

const handlers = new Map<string, (node: MathNode) => string>(
  Object.entries({
    mi: ({ text, attributes }) =>
      mathRun(
        text,
        attributes.mathvariant === "normal" || [...text].length > 1 ? "upright" : undefined,
      ),
    mn: ({ text }) => mathRun(text),
    mo: ({ text }) => mathRun(text.replace(/[\u2061-\u2064]/g, "")),
    mtext: ({ text }) => mathRun(text.replaceAll("\u00a0", " "), "text"),
    mspace: ({ attributes }) => {
      const width = parseFloat(attributes.width ?? "0");
      const space = spaces.find(([least]) => width >= least)?.[1] ?? "";
      return mathRun(space.repeat(Math.max(1, Math.round(width))));
    },
    mrow: row,
    mfrac: ({ attributes, children: [above, below] }) =>
      object(
        "f",
        property("m:type", parseFloat(attributes.linethickness ?? "1") === 0 && "noBar"),
        {
          num: convert(above),
          den: convert(below),
        },
      ),
    msqrt: ({ children }) =>
      object("rad", property("m:degHide", 1), { deg: "", e: sequence(children) }),
    mroot: ({ children: [base, degree] }) =>
      object("rad", "", { deg: convert(degree), e: convert(base) }),
    msub: scripted("sSub", "e", "sub"),
    msup: scripted("sSup", "e", "sup"),
    msubsup: scripted("sSubSup", "e", "sub", "sup"),
    munder: (node) => stacked(node, "bot"),
    mover: (node) => stacked(node, "top"),
    munderover: (node) =>
      object("limUpp", "", { e: stacked(node, "bot"), lim: convert(node.children[2]) }),
    mmultiscripts: ({ children }) => {
      const split = children.findIndex(({ name }) => name === "mprescripts");
      const [base, sub, sup] = (split < 0 ? children : children.slice(0, split)).map(convert);
      const e = sub || sup ? object("sSubSup", "", { e: base, sub, sup }) : base;
      if (split < 0) return e;
      const [lower, upper] = children.slice(split + 1).map(convert);
      return object("sPre", "", { sub: lower, sup: upper, e });
    },
    mtable: table,
    menclose: enclosed,
    mphantom: ({ children }) => object("phant", property("m:show", 0), { e: sequence(children) }),
  } satisfies Record<string, (node: MathNode) => string>),
);

function convert(node: MathNode | undefined): string {
  if (!node) return "";
  return handlers.get(node.name)?.(node) ?? mathRun(node.text) + sequence(node.children);
}

/** An editable equation. One that cannot be typeset holds its LaTeX, so that nothing is lost. */
export function equationXml(latex: string, display: boolean): string {
  const math = mathmlOf(latex, display);
  return element("m:oMath", {}, math ? convert(math) : mathRun(latex, "text"));
}
