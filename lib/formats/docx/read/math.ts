import {
  accents,
  functionNames,
  joinLatex,
  mathAlphabets,
  signsAsLatex,
  wordsAsLatex,
} from "./math-signs";
import { isAbsence, isMarkedAbsent, type ReadSide, saysAbsent } from "./revisions";
import { inUnicode, symbolOf } from "./symbols";
import { child, childrenNamed, descendants, type Element, named, switchOf, valueOf } from "./xml";

/** One structure of a formula, such as a fraction. */
interface Structure {
  readonly properties: Element | undefined;
  readonly element: Element;
  /** The LaTeX of an argument, such as `num`. */
  readonly part: (name: string) => string;
  readonly parts: (name: string, of?: Element) => string[];
}

function grouped(latex: string): string {
  return /^[a-zA-Z\d]$/.test(latex) ? latex : `{${latex}}`;
}

function script(sign: "_" | "^", latex: string): string {
  return latex && sign + grouped(latex);
}

/** A base that already ends in a script, or that is several things, needs braces. */
function base({ element, part }: Structure): string {
  const latex = part("e");
  const inner = child(element, "m:e")?.children.filter(({ name }) => !name.endsWith("Pr")) ?? [];
  const isOne = inner.length === 1 && /^m:(?:r|d|acc|bar)$/.test(inner[0].name);
  const isSign = /^(?:[\p{L}\d.]+|\\[a-zA-Z]+)$/u.test(latex);
  return isSign || (isOne && latex !== "" && !latex.endsWith("'")) ? latex : `{${latex}}`;
}

function delimiter(sign: string): string {
  return /^[()[\]{}|‖⟨⟩〈〉⌊⌋⌈⌉/]$/.test(sign) ? signsAsLatex(sign) : ".";
}

function delimited({ properties, parts }: Structure): string {
  const open = valueOf(properties, "m:begChr") ?? "(";
  const close = valueOf(properties, "m:endChr") ?? ")";
  const separator = signsAsLatex(valueOf(properties, "m:sepChr") ?? "|");
  const content = parts("e").flatMap((latex, at) => (at > 0 ? [separator, latex] : latex));
  // A sign that cannot grow is printed as it is.
  const [before, after] = [open, close].map((sign) =>
    delimiter(sign) === "." ? signsAsLatex(sign) : "",
  );
  return joinLatex([
    `\\left${delimiter(open)}`,
    before,
    ...content,
    after,
    `\\right${delimiter(close)}`,
  ]);
}

function fraction({ properties, part }: Structure): string {
  const [over, under, type] = [part("num"), part("den"), valueOf(properties, "m:type")];
  if (type === "lin" || type === "skw") return `${grouped(over)}/${grouped(under)}`;
  return type === "noBar" ? `{${over} \\atop ${under}}` : `\\frac{${over}}{${under}}`;
}

function limit(command: string, sign: "_" | "^"): (structure: Structure) => string {
  return ({ part }) => {
    const [body, bound] = [part("e"), part("lim")];
    const takesLimits = /^\\(?:lim|max|min|sup|inf)$|^\\(?:under|over)brace\{/.test(body);
    return takesLimits ? `${body}${sign}{${bound}}` : `\\${command}{${bound}}{${body}}`;
  };
}

function braced({ properties, part }: Structure): string {
  const sign = valueOf(properties, "m:chr") ?? "⏟";
  const place = valueOf(properties, "m:pos") === "top" ? "over" : "under";
  if (/[⏞⏟︷︸]/.test(sign)) return `\\${place}brace{${part("e")}}`;
  return `\\${place}set{${signsAsLatex(sign)}}{${part("e")}}`;
}

function environment(name: string, rows: readonly string[]): string {
  return `\\begin{${name}} ${rows.join(" \\\\ ")} \\end{${name}}`;
}

const structures = new Map<string, (structure: Structure) => string>([
  ["m:f", fraction],
  ["m:d", delimited],
  ["m:sSub", (each) => base(each) + script("_", each.part("sub"))],
  ["m:sSup", (each) => base(each) + script("^", each.part("sup"))],
  [
    "m:sSubSup",
    (each) => base(each) + script("_", each.part("sub")) + script("^", each.part("sup")),
  ],
  ["m:sPre", ({ part }) => `{}_{${part("sub")}}^{${part("sup")}}${part("e")}`],
  [
    "m:rad",
    ({ part }) => {
      const degree = part("deg");
      return `\\sqrt${degree && `[${degree}]`}{${part("e")}}`;
    },
  ],
  [
    "m:nary",
    ({ properties, part }) => {
      const sign = signsAsLatex(valueOf(properties, "m:chr") ?? "∫");
      return `${sign}${script("_", part("sub"))}${script("^", part("sup"))} ${part("e")}`;
    },
  ],
  ["m:func", ({ part }) => `${part("fName")} ${part("e")}`],
  ["m:limLow", limit("underset", "_")],
  ["m:limUpp", limit("overset", "^")],
  ["m:groupChr", braced],
  [
    "m:acc",
    ({ properties, part }) => {
      const sign = valueOf(properties, "m:chr") ?? "\u0302";
      return `${accents.get(sign) ?? `\\overset{${signsAsLatex(sign)}}`}{${part("e")}}`;
    },
  ],
  [
    "m:bar",
    ({ properties, part }) =>
      `\\${valueOf(properties, "m:pos") === "top" ? "over" : "under"}line{${part("e")}}`,
  ],
  ["m:borderBox", ({ part }) => `\\boxed{${part("e")}}`],
  [
    "m:phant",
    ({ properties, part }) =>
      switchOf(properties, "m:show") === false ? `\\phantom{${part("e")}}` : part("e"),
  ],
  [
    "m:eqArr",
    ({ parts }) => {
      // In an array of equations, Word takes an ampersand for a point of alignment.
      const rows = parts("e").map((row) => row.replaceAll("\\&", "&"));
      return environment(rows.some((row) => row.includes("&")) ? "aligned" : "gathered", rows);
    },
  ],
  [
    "m:m",
    ({ element, parts }) =>
      environment(
        "matrix",
        childrenNamed(element, "m:mr").map((row) => parts("e", row).join(" & ")),
      ),
  ],
]);

function textOf(run: Element, side: ReadSide): string {
  const font = child(child(run, "w:rPr"), "w:rFonts")?.attributes.get("ascii") ?? "";
  const texts = run.children.map((each) => {
    if (isAbsence(each, side)) return "";
    if (/^(?:[mw]:t|w:delText)$/.test(each.name)) return inUnicode(each.text, font);
    if (each.name === "w:noBreakHyphen") return "-";
    if (each.name !== "w:sym") return each.name.endsWith("Pr") ? "" : textOf(each, side);
    const { attributes } = each;
    return symbolOf(parseInt(attributes.get("char") ?? "", 16), attributes.get("font") ?? "");
  });
  return texts.join("");
}

function runAsLatex(run: Element, side: ReadSide): string {
  const text = isMarkedAbsent(run, side) ? "" : textOf(run, side);
  if (text === "") return "";
  const [properties] = descendants(run, named("m:rPr"));
  const style = valueOf(properties, "m:sty");
  const isText = switchOf(properties, "m:nor") || run.name === "w:r";
  if ((isText || style === "p") && functionNames.has(text)) return `\\${text}`;
  if (isText && /[a-zA-Z\s]/.test(text)) return wordsAsLatex(text);
  if (/[\p{sc=Cyrillic}\p{sc=Arabic}\p{sc=Han}À-ÖØ-öø-ÿ]/u.test(text)) return wordsAsLatex(text);
  const alphabet = mathAlphabets.get(valueOf(properties, "m:scr") ?? "");
  const command = alphabet ?? (style === "b" ? "\\mathbf" : style === "bi" ? "\\boldsymbol" : "");
  if (command) return `${command}{${signsAsLatex(text)}}`;
  if (style !== "p") return signsAsLatex(text);
  const upright = (word: string): string =>
    functionNames.has(word) ? `\\${word}` : `\\mathrm{${word}}`;
  const words = text.split(/([a-zA-Z]+)/);
  return joinLatex(words.map((word, at) => (at % 2 ? upright(word) : signsAsLatex(word))));
}

function contentAsLatex(element: Element | undefined, side: ReadSide): string {
  return joinLatex(element?.children.map((each) => elementAsLatex(each, side)) ?? []);
}

function elementAsLatex(element: Element, side: ReadSide): string {
  const { name } = element;
  if (name.endsWith("Pr") || isAbsence(element, side)) return "";
  if (name === "m:r" || name === "w:r") return runAsLatex(element, side);
  const write = structures.get(name);
  const properties = child(element, `${name}Pr`);
  const control = child(properties, "m:ctrlPr");
  // A fraction bar or a root can go while what it held stays.
  const marks = [control, child(control, "w:ins"), child(control, "w:rPr")];
  if (!write || marks.some((each) => saysAbsent(each, side))) return contentAsLatex(element, side);
  return write({
    element,
    properties,
    part: (part) => mathAsLatex(child(element, `m:${part}`), side),
    parts: (part, of = element) =>
      childrenNamed(of, `m:${part}`).map((each) => mathAsLatex(each, side)),
  });
}

/** A formula, or one of its arguments, as LaTeX with its tracked changes resolved. */
export function mathAsLatex(formula: Element | undefined, side: ReadSide): string {
  return contentAsLatex(formula, side).trim();
}
