import { parseFragment } from "parse5";
import { blocksHtml } from "@/lib/formats/html/blocks";
import { redlinePage } from "@/lib/formats/html/page";
import { anchorOf } from "@/lib/formats/html/setting";
import { translatorFor } from "@/lib/messages/translate";
import { compareTrees } from "@/lib/redline/compare";
import { parseMarkdown } from "@/lib/text/markdown/parse";

const translate = translatorFor("en");
const html = (markdown: string) => blocksHtml(parseMarkdown(markdown).blocks, { translate });
const redlineOf = (before: string, after: string) =>
  compareTrees(parseMarkdown(before), parseMarkdown(after));

function marked(before: string, after: string, setting = {}) {
  const blocks = redlineOf(before, after).entries.map(({ block }) => block);
  return blocksHtml(blocks, { translate, ...setting });
}

function namesIn(node): string[] {
  const own = [node.nodeName, ...(node.attrs ?? []).map(({ name }) => name)];
  return [...own, ...(node.childNodes ?? []).flatMap(namesIn)];
}

test.each([
  "<script>alert(1)</script>",
  '<img src=x onerror="alert(1)">',
  "[link](javascript:alert(1))",
  "[link](//example.org)",
  "![chart](https://example.org/chart.png)",
  "![chart](data:image/svg+xml;base64,AAAA)",
  "$\\href{javascript:alert(1)}{x}$",
  "$\\text{<script>}\\broken$",
  "$\\text{<img src=x>}$",
])("%s stays text", (markdown) => {
  const names = namesIn(parseFragment(html(markdown)));
  expect(names.filter((name) => /^(script|img|href|src|on\w+)$/.test(name))).toEqual([]);
  expect(names).toContain("#text");
});

test("a renumbered label hangs with its old and its new number", () => {
  expect(marked("6.4 The list is public.", "6.3 The list is public.")).toBe(
    '<p class="numbered"><span class="label"><del>6.4</del><ins>6.3</ins></span> The list is public.</p>',
  );
});

test("a changed formula picks out the term that changed, and only that", () => {
  const terms = marked("$$\nM = C/I + 0.46\n$$", "$$\nM = C/I + 1.87\n$$").matchAll(
    /data-changed=""[^>]*>([^<]*)/g,
  );
  expect([...terms].map(([, term]) => term)).toEqual(["0.46", "1.87"]);
});

test("each side of a redline, left clean, is the page of that text", () => {
  const before = "1.1 Five years.\n\n| A | B |\n|-|-|\n| 1 | 2 |\n\n1.2 Gone for good.";
  const after = "1.1 Seven years.\n\n| A | B |\n|-|-|\n| 1 | 2 |\n| 3 | 4 |";
  expect(marked(before, after, { side: "before", clean: true })).toBe(html(before));
  expect(marked(before, after, { side: "after", clean: true })).toBe(html(after));
});

test("a footnote's call leads to the footnote", () => {
  const page = redlinePage({
    title: "<T>",
    language: "en",
    redline: redlineOf("", "Text[^*]\n\n[^*]: Note"),
  });
  expect(page).toContain(`href="#${anchorOf("note *")}"`);
  expect(page).toContain(`id="${anchorOf("note *")}"`);
  expect(page).toContain("<title>&lt;T&gt;</title>");
});
