import { compareRuleIds } from "../rule-id";
import { type CitationKind, type Cited, numberIn, otherInstrument } from "./citation";
import { findCitations } from "./find";

/** Longer than any one provision, however it is spelt out. */
const longestTyped = 200;

/** Reads a provision as people type it: `11.44c`, `No. 11.44C`, `AP4`, `AP30-4.1.1`, `B3`. */
export function readProvision(typed: string): Cited | undefined {
  if (typed.length > longestTyped) return undefined;
  const text = typed
    .trim()
    .replace(/(?<=\d)[a-z]{1,2}(?![\p{L})])(?!\.\p{L})/gu, (suffix) => suffix.toUpperCase())
    .replace(/^((?:AP|RES) ?\d+[A-Z]?)-(?=\w)/i, "$1 § ")
    .replace(/^[AB]\d+$/i, (id) => `Section ${id.toUpperCase()}`)
    .replace(/^(?:art|tab)\.? ?(?=\d)/i, (word) => (/^a/i.test(word) ? "Article " : "Table "))
    .replace(/^(?=S?\p{Nd})/u, "No. ");
  const citations = findCitations(text);
  return citations.find(({ of }) => of) ?? citations[0];
}

/** True of `11.31` and `11.31.1`, of `§ 4.1` and `§ 4.1 a)`, and of a target and itself. */
function encloses(outer: string, inner: string): boolean {
  return inner.startsWith(outer) && /^(?:$|[. ])/.test(inner.slice(outer.length));
}

function isBetween(target: string, { target: first, through: last }: Cited): boolean {
  if (!last) return false;
  return (
    compareRuleIds(first, target) <= 0 &&
    (compareRuleIds(target, last) <= 0 || encloses(last, target))
  );
}

/** A Recommendation named without its revision stands for all of them. */
function isSameRecommendation(first: string, second: string): boolean {
  return first === second || first.startsWith(`${second}-`) || second.startsWith(`${first}-`);
}

/** The Appendix, Resolution or Article that a citation points into. */
function wholeOf(citation: Cited): string | undefined {
  const { target, of } = citation;
  const kind = seriesOf(citation);
  if (of || (kind !== "provision" && kind !== "table")) return of;
  const [, number, sign] = /^(\d+)([./-])/.exec(numberIn(target)) ?? [];
  if (sign === "/") return `AP${number}`;
  return sign === (kind === "table" ? "-" : ".") ? `Article ${number}` : undefined;
}

/** "Rule 9.27" cites No. 9.27 too. */
function seriesOf({ kind }: Cited): CitationKind {
  return kind === "rule" ? "provision" : kind;
}

/** Whether a change to `changed` touches what `citation` cites. */
function coversCited(citation: Cited, changed: Cited): boolean {
  if (changed.of === otherInstrument) return false;
  const { alsoOf, ...cited } = citation;
  if (alsoOf?.some((of) => coversCited({ ...cited, of }, changed))) return true;
  if (!changed.of && wholeOf(citation) === changed.target) return true;
  if (seriesOf(citation) !== seriesOf(changed)) return false;
  // Tables such as 5-1 carry their instrument in their number, so people leave it out.
  const isNumberEnough = changed.kind === "table" && !changed.of && changed.target.includes("-");
  if (citation.of !== changed.of && !isNumberEnough) return false;
  if (changed.annex && citation.annex !== changed.annex) return false;
  if (citation.kind === "recommendation") {
    return isSameRecommendation(citation.target, changed.target);
  }
  return (
    encloses(changed.target, citation.target) ||
    encloses(citation.target, changed.target) ||
    isBetween(changed.target, citation) ||
    isBetween(citation.target, changed)
  );
}

let lastRead: { readonly typed: string; readonly cited?: Cited } | undefined;

/** The same for a provision as typed. False when it cannot be read: see `readProvision`. */
export function covers(citation: Cited, provision: string): boolean {
  // An impact search asks about one provision for every citation in the rulebook.
  if (lastRead?.typed !== provision)
    lastRead = { typed: provision, cited: readProvision(provision) };
  return lastRead.cited !== undefined && coversCited(citation, lastRead.cited);
}
