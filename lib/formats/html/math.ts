import { diffArrays } from "diff";
import { typeset } from "../typeset";
import { escapeHtml, htmlElement } from "./escape";

/** A formula that cannot be typeset is shown as typed, so that nothing is lost. */
export function mathHtml(latex: string, display: boolean): string {
  try {
    const html = typeset(latex, display);
    // So that a formula copied from a page is pasted as one.
    return html.replace("<math", () => `<math data-latex="${escapeHtml(latex)}"`);
  } catch {
    return htmlElement("code", { class: "raw-math", dir: "ltr" }, escapeHtml(latex));
  }
}

const leaf = /<(mi|mn|mo|mtext)\b[^>]*>([^<]*)<\/\1>/g;

/** Past this many differences the two formulas have nothing worth pointing out in common. */
const mostEdits = 200;

function withTerms(html: string, changed: readonly boolean[]): string {
  let index = 0;
  return html.replace(leaf, (whole, name: string) =>
    changed[index++] ? `<${name} data-changed=""${whole.slice(name.length + 1)}` : whole,
  );
}

/** Both formulas, with the terms that differ picked out. `terms` is false where none can be. */
export function changedMathHtml(
  former: string,
  latex: string,
  display: boolean,
): { before: string; after: string; terms: boolean } {
  const [before, after] = [mathHtml(former, display), mathHtml(latex, display)];
  const termsOf = (html: string): string[] => [...html.matchAll(leaf)].map((match) => match[2]);
  const parts = diffArrays(termsOf(before), termsOf(after), { maxEditLength: mostEdits }) ?? [];
  const changed = (other: "added" | "removed"): boolean[] =>
    parts.flatMap((part) => (part[other] ? [] : part.value.map(() => part.added || part.removed)));
  return {
    before: withTerms(before, changed("added")),
    after: withTerms(after, changed("removed")),
    terms: parts.length > 1,
  };
}
