import { redlineMarkdown, resolveMarkdown } from "@/lib/redline/markdown";
import { splitFrontMatter } from "@/lib/text/front-matter";

/** Both laws, through marked Markdown in full and in NOC form. */
export function expectLaws(before: string, after: string) {
  const former = resolveMarkdown(before, "accept");
  const proposed = resolveMarkdown(after, "accept");
  const full = redlineMarkdown(before, after, { full: true });
  expect(resolveMarkdown(full, "accept")).toBe(proposed);
  expect(resolveMarkdown(full, "reject")).toBe(former);
  const folded = redlineMarkdown(before, after);
  expect(resolveMarkdown(folded, "accept", { base: before })).toBe(proposed);
  expect(resolveMarkdown(folded, "reject", { base: before })).toBe(former);
}

/**
 * Checks both laws and the marks. `marked` is the whole redline on single lines: the Rule's marker,
 * then the text, less its blank lines and the comments that readers do not see.
 */
export function expectRedline(before: string, after: string, marked: string, { full = true } = {}) {
  const { body } = splitFrontMatter(redlineMarkdown(before, after, { full }));
  const lines = body.split("\n").filter((line) => !/^\s*(<!--.*-->)?$/.test(line));
  expect(lines.join("\n")).toBe(marked);
  expectLaws(before, after);
}
