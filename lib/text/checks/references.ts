import { addressesCited, type Cited, mirror, numberIn, withAncestors } from "../citations/citation";
import type { PlacedCitation } from "../citations/in-tree";
import { partOf } from "../rule-id";
import type { Finding } from "./finding";
import type { Outline } from "./outline";

/** A paragraph cited with no instrument, and numbered as those of a Rule are. */
export function isInternal({ kind, of, target }: Cited): boolean {
  return kind === "paragraph" && !of && /^§ (?:\d+\w*(?:\.\d+\w*)*(?: |$)|[a-z]+\)$)/.test(target);
}

/** The ends of a citation that a text surely lacks. `from` is the address that cites. */
export function missingEnds(citation: Cited, outline: Outline, from = ""): string[] {
  if (citation.doubtful) return [];
  const ends = citation.through ? [citation.target, citation.through] : [citation.target];
  return ends.map(numberIn).filter((number) => {
    const numbers = citation.mirrored && !outline.mirrored ? [number, mirror(number)] : [number];
    // A letter alone may point back to any list.
    const addresses = /^[a-z]/.test(number)
      ? [number]
      : numbers.flatMap((target) => addressesCited({ ...citation, target }, from));
    return !addresses.some((address) => outline.mayHave(address));
  });
}

/** Rules on these have two sets of paragraphs to cite: their own and the instrument's. */
const partsWithParagraphs = new Set(["appendices", "resolutions", "agreements"]);

export function citesInstrumentBare(rule?: string): boolean {
  return rule !== undefined && partsWithParagraphs.has(partOf(rule));
}

/** A text that has once said "§ 4.6 of the Agreement" goes on to say "§ 4.6.3" alone. */
export function foreignAmong(citations: readonly Cited[]): (citation: Cited) => boolean {
  const foreign = new Set(citations.filter(({ of }) => of).map(({ target }) => target));
  return ({ target }) => withAncestors(target).some((one) => foreign.has(one));
}

export function referenceFindings(
  outline: Outline,
  citations: readonly PlacedCitation[],
  rule?: string,
): Finding[] {
  const mayMeanInstrument = citesInstrumentBare(rule);
  const mayBeForeign = foreignAmong(citations);
  return citations.filter(isInternal).flatMap((citation) => {
    const { local, attachment, provision, block } = citation;
    const isSure = Boolean(local ?? attachment);
    if (!isSure && (mayMeanInstrument || mayBeForeign(citation))) return [];
    return missingEnds(citation, outline, provision).map((label): Finding => ({
      severity: isSure ? "error" : "warning",
      key: "checks.paragraphMissing",
      values: { label, attachment: attachment ?? "none" },
      provision,
      block,
    }));
  });
}

/** One Rule can be on several provisions: `9.28, 9.29 and 9.31`. */
function byProvision(ids: Iterable<string>): Map<string, string> {
  return new Map([...ids].flatMap((id) => id.split(/, | and /).map((part) => [part, id] as const)));
}

export function suppressedFindings(
  citations: readonly PlacedCitation[],
  ids: Iterable<string>,
  key: "checks.ruleSuppressed" | "checks.ruleBeingSuppressed",
): Finding[] {
  const suppressed = byProvision(ids);
  return citations.flatMap(({ rule: cited, provision, block }): Finding[] => {
    const rule = cited && suppressed.get(cited);
    return rule ? [{ severity: "error", key, values: { rule }, provision, block }] : [];
  });
}
