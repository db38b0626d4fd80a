import type { Change, Formula, TextRun } from "../tree";
import { attributeOf, type HtmlElement, type HtmlNode, isElement, nodeText } from "./html-source";
import { normalizeLines } from "./normalize-runs";

export function changeOf(element: HtmlElement): Change | undefined {
  const { tagName } = element;
  const kind =
    tagName === "ins"
      ? "insert"
      : tagName === "del"
        ? "delete"
        : attributeOf(element, "data-change");
  const move = attributeOf(element, "data-move");
  return kind === "insert" || kind === "delete" ? { kind, ...(move && { move }) } : undefined;
}

export function codeRuns(node: HtmlNode, change?: Change): TextRun[] {
  if (!isElement(node) || node.tagName === "br")
    return [{ type: "text", text: nodeText(node), change }];
  return node.childNodes.flatMap((child) => codeRuns(child, changeOf(node) ?? change));
}

function isVerbatim(node: HtmlNode): boolean {
  if (!isElement(node)) return true;
  return /^(?:ins|del|br|span|code)$/.test(node.tagName) && node.childNodes.every(isVerbatim);
}

/** One set in HTML, with `<sup>` and the like, is no LaTeX, and is read as a paragraph. */
export function isFormula(element: HtmlElement): boolean {
  return attributeOf(element, "class") === "formula" && element.childNodes.every(isVerbatim);
}

export function formulaOf(element: HtmlElement): Formula {
  const runs = element.childNodes.flatMap((child) => codeRuns(child));
  const without = (kind?: Change["kind"]): string => {
    const kept = runs.filter(({ change }) => !kind || change?.kind !== kind);
    const source = kept.map(({ text }) => text).join("");
    return normalizeLines(source.trim().replace(/^\$\$|\$\$$/g, ""));
  };
  // One mark around it all only repeats the change of the whole.
  const kinds = new Set(runs.filter(({ text }) => text.trim()).map(({ change }) => change?.kind));
  if (kinds.size < 2) return { type: "formula", latex: without() };
  return { type: "formula", latex: without("delete"), formerLatex: without("insert") };
}
