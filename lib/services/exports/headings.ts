import type { ExportLocale } from "../../formats/export-locale";
import { isDivisionTitle, isRulesTitle } from "../../import/cues";
import { scopeAfter } from "../../import/scope";
import type { RevisionView } from "../../records/revision-view";
import { defaultChapterHeading, isTitleId, placeInBook } from "../../text/book-place";

/** The heading under which the Bureau's circulars put a Rule. */
export function groupOf(rule: string, { translate }: ExportLocale): string {
  if (isTitleId(rule)) return translate("exports.ofRule", { rule });
  return defaultChapterHeading(placeInBook(rule).chapter, translate);
}

/** Whether a heading names the Article, Appendix, Resolution or Part that a Rule belongs to. */
function announces(heading: string, rule: string): boolean {
  if (!isRulesTitle(heading) && !isDivisionTitle(heading)) return false;
  const { prefix, article } = scopeAfter([heading], {});
  if (prefix) return `${rule}-`.startsWith(`${prefix}-`);
  return article ? rule.startsWith(`${article}.`) : /^\S+ B$/.test(heading) && /^B\d/.test(rule);
}

const dash = " – ";

/**
 * The title of an imported annex strings together the headings of its Rules. Each goes back above
 * its own Rule, and only the rest is the title, so that nothing is printed twice.
 */
export function headingsOf(
  annexTitle: string,
  revisions: readonly Pick<RevisionView, "rule" | "title">[],
  exportLocale: ExportLocale,
): { title?: string; groups: string[] } {
  const rest = revisions.reduce(
    (left, { title }) => left.replace(dash + title + dash, dash),
    dash + annexTitle + dash,
  );
  const headings = rest.split(dash).filter(Boolean);
  const groups = revisions.map(
    ({ rule }) =>
      headings.find((heading) => announces(heading, rule)) ?? groupOf(rule, exportLocale),
  );
  const title = headings.filter((heading) => !groups.includes(heading)).join(dash);
  return { title: title || undefined, groups };
}
