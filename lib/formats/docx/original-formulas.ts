import { mapCellBlocks } from "../../text/walk";
import type { Block, Inline, Tree } from "../../text/tree";
import { isPadding, mathmlOf, type MathNode } from "../mathml";

const alike = new Map(
  Object.entries({ "∗": "*", "−": "-", "∣": "|", "∥": "‖", "′": "'", "¯": "‾", ˉ: "‾" }),
);

function scripted(sign: string, script: string): string {
  return /^'*$/.test(script) ? script : `${sign}⟦${script}⟧`;
}

/** The signs of a formula in order, and what stands above, below or inside what. */
function shapeOf({ name, attributes, children, text }: MathNode, withLook: boolean): string {
  const parts = children.map((each) => shapeOf(each, withLook));
  const [first = "", second = "", third = ""] = parts;
  if (name === "msub" || name === "munder") return first + scripted("_", second);
  if (name === "msup" || name === "mover") return first + scripted("^", second);
  if (name === "msubsup" || name === "munderover")
    return first + scripted("_", second) + scripted("^", third);
  if (name === "menclose" && attributes.notation === "top")
    return parts.join("") + scripted("^", "‾");
  const isStack = name === "mfrac" && parseFloat(attributes.linethickness ?? "1") === 0;
  if (name === "mtable" || isStack) return parts.join("\n");
  // LibreOffice makes a logical "and" of the point at which lines are aligned.
  if (name === "mtr")
    return parts
      .map(
        (part, at) =>
          (at > 0 && !isPadding(children[at]) && !isPadding(children[at - 1]) ? "∧" : "") + part,
      )
      .join("");
  if (/^m(?:frac|sqrt|root|enclose|phantom|multiscripts)$/.test(name))
    return `${name}⟦${parts.join("⟧⟦")}⟧`;
  const signs = [
    ...(withLook
      ? text
      : text.replace(/[\u{1d400}-\u{1d7ff}′″‴]/gu, (sign) => sign.normalize("NFKC"))),
  ];
  const look = withLook && text ? (attributes.mathvariant ?? "") : "";
  return (
    look +
    signs
      .map((sign) => alike.get(sign) ?? sign)
      .join("")
      .replace(/[\s\u200b\u2061-\u2064]/g, "") +
    parts.join("")
  );
}

function allBlocks(blocks: readonly Block[]): Block[] {
  return blocks.flatMap((block) =>
    block.type === "table"
      ? block.rows.flatMap(({ cells }) => cells.flatMap((cell) => allBlocks(cell.blocks)))
      : block,
  );
}

interface Spelling {
  readonly latex: string;
  readonly form: "displayed" | "inline" | "alone";
}

function formulasIn({ blocks }: Tree): Spelling[] {
  return allBlocks(blocks).flatMap((block): Spelling[] => {
    if (block.type === "formula") return [{ latex: block.latex, form: "displayed" }];
    const runs: readonly Inline[] = "runs" in block ? block.runs : [];
    const form = runs.length === 1 ? "alone" : "inline";
    return runs.flatMap((run) => (run.type === "math" ? { latex: run.latex, form } : []));
  });
}

export function hasNewFormula(original: Tree, edited: Tree): boolean {
  const known = new Set(formulasIn(original).map(({ latex }) => latex));
  return formulasIn(edited).some(({ latex }) => !known.has(latex));
}

/**
 * LibreOffice writes every equation anew, and sets one that fills its paragraph on a line of its
 * own. This gives those that nobody edited the spelling and the form that they had. Spacing and the
 * size of brackets are no edit, and nor are bold and upright letters unless the file `keepsLook`.
 */
export function withFormulasOf(original: Tree, edited: Tree, keepsLook = false): Tree {
  const keys = new Map<string, string>();
  const keyOf = (latex: string): string => {
    if (!keys.has(latex)) {
      const math = mathmlOf(latex, true);
      keys.set(latex, math ? shapeOf(math, keepsLook) : latex);
    }
    return keys.get(latex) ?? latex;
  };
  const originals = formulasIn(original);
  const spellings = new Set(originals.map(({ latex }) => latex));
  const waiting = new Map<string, Spelling[]>();
  for (const each of originals) {
    if (!waiting.get(keyOf(each.latex))?.push(each)) waiting.set(keyOf(each.latex), [each]);
  }
  /** Formulas that look alike take their spellings in turn, and the last serves any copies. */
  const spelt = (latex: string, fillsLine: boolean): Spelling | undefined => {
    const left = waiting.get(keyOf(latex)) ?? [];
    const fitting = left.filter(({ form }) => (form === "inline") !== fillsLine);
    const found = fitting.find((each) => each.latex === latex) ?? fitting.at(0);
    if (found && fitting.length > 1) left.splice(left.indexOf(found), 1);
    return found && spellings.has(latex) && keepsLook ? { ...found, latex } : found;
  };

  function restored(block: Block): Block {
    if (block.type === "table") return mapCellBlocks(block, restored);
    if (block.type === "formula") {
      const { latex: read, ...placed } = block;
      const { latex = read, form } = spelt(read, true) ?? {};
      if (form !== "alone") return { ...block, latex };
      return { ...placed, type: "paragraph", runs: [{ type: "math", latex }] };
    }
    if (block.type !== "paragraph" && block.type !== "heading") return block;
    const runs = block.runs.map((run) =>
      run.type === "math"
        ? { ...run, latex: spelt(run.latex, block.runs.length === 1)?.latex ?? run.latex }
        : run,
    );
    return { ...block, runs };
  }
  return { blocks: edited.blocks.map(restored) };
}
