import { execFileSync } from "node:child_process";
import type { Part, RedlinePart } from "@/lib/formats/publication";
import { readCircular } from "@/lib/import/circular-file";
import { parseMarkdown } from "@/lib/text/markdown/parse";
import { runsOf } from "@/lib/text/plain";
import type { Inline } from "@/lib/text/tree";
import { changes, pdfOf, textPart, typstLookalikes } from "../formats/pdf/pdf";
import { listCorpus, readCorpus } from "../support/corpus";

function poppler(program: string, pdf: Uint8Array, ...options: string[]) {
  return execFileSync(program, ["-q", ...options], { input: pdf, maxBuffer: 1 << 28 });
}

/** Poppler leaves out whatever falls off the page. */
function pagesOf(pdf: Uint8Array) {
  const text = poppler("pdftotext", pdf, "-raw", "-", "-").toString();
  return text
    .replace(/[\u200b-\u200f\u202a-\u202e\u2060]/g, "")
    .split("\f")
    .slice(0, -1);
}

function wordsOf(pdf: Uint8Array) {
  const html = poppler("pdftotext", pdf, "-bbox", "-", "-").toString();
  return [...html.matchAll(/xMin="([\d.]+)" yMin="([\d.]+)".*>(.*)<\/word>/g)].map(
    ([, x, y, text]) => ({ x: Number(x), y: Number(y), text }),
  );
}

/** The longest dark stretches of a page in grey, at two dots a point: across, and down the margin. */
function strokesOf(pdf: Uint8Array, page = 1) {
  const picture = poppler(
    "pdftoppm",
    pdf,
    "-gray",
    "-r",
    "144",
    "-f",
    `${page}`,
    "-l",
    `${page}`,
    "-",
  );
  const [head, width, height] = /^P5\s(\d+)\s(\d+)\s255\s/.exec(picture.toString("latin1", 0, 30))!;
  const isDark = (x: number, y: number) => picture[head.length + y * Number(width) + x] < 200;
  const longest = (length: number, dark: (at: number) => boolean) => {
    let [best, run] = [0, 0];
    for (let at = 0; at < length; at++) best = Math.max(best, (run = dark(at) ? run + 1 : 0));
    return best / 2;
  };
  return {
    across: (y: number) => longest(Number(width), (x) => isDark(x, y)),
    bar: longest(Number(height), (y) => isDark(126, y)),
  };
}

function lettersIn(text: string) {
  const counts = new Map<string, number>();
  for (const [letter] of text.normalize("NFKD").matchAll(/[\p{L}\p{N}]/gu)) {
    counts.set(letter, (counts.get(letter) ?? 0) + 1);
  }
  return counts;
}

function expectNothingLost(pdf: Uint8Array, markdown: string) {
  const printed = lettersIn(pagesOf(pdf).join(""));
  const runs: Inline[] = parseMarkdown(markdown).blocks.flatMap(runsOf);
  const typed = lettersIn(runs.map((run) => ("text" in run ? run.text : "")).join(""));
  expect([...typed].filter(([letter, count]) => count > (printed.get(letter) ?? 0))).toEqual([]);
}

test.each(["ar", "zh", "en", "fr", "ru", "es"] as const)(
  "every letter of the real texts in %s is on a page",
  async (language) => {
    const names = listCorpus("pairs/after", ".md").filter((name) => name.startsWith(language));
    const texts = names.map((name) => readCorpus("pairs/after", name));
    expectNothingLost(await pdfOf(texts.map(textPart), { language }), texts.join("\n\n"));
    const redlines = names.map((name, at) =>
      changes(readCorpus("pairs/before", name), texts[at], language),
    );
    expectNothingLost(await pdfOf(redlines, { language }), texts.join("\n\n"));
  },
);

test("CCRR/25 loses no letter, and each of its formulas is typeset", async () => {
  const { revisions } = readCircular(readCorpus("circulars/ccrr-25.fr.md"));
  const pdf = await pdfOf(revisions.map(({ former, proposed }) => changes(former, proposed, "fr")));
  expectNothingLost(pdf, revisions.map(({ proposed }) => proposed).join("\n\n"));
  expect(pagesOf(pdf).join("")).not.toMatch(/\\[a-z]/);
});

test("what looks like Typst is printed as typed, wherever it stands", async () => {
  const text = typstLookalikes.join("");
  const link = { url: `https://example.org/${text}` };
  const runs: Inline[] = [
    { type: "text", text, link },
    { type: "code", text },
    { type: "math", latex: text },
    { type: "image", url: "/package.json", alt: text },
    { type: "footnoteCall", name: text },
  ];
  const fact = { name: "Subject:", value: text };
  const pdf = await pdfOf(
    [
      { type: "rule", name: text },
      { type: "comment", heading: text, parts: [{ type: "notice", text }] },
      { type: "text", tree: { blocks: [{ type: "paragraph", runs }] } },
    ],
    {
      title: text,
      author: text,
      headNotes: [text],
      letterhead: { issuer: "BR", reference: "1", subject: fact },
    },
  );
  expect(pagesOf(pdf).join("").replace(/\s/g, "").split(text)).toHaveLength(11);
});

test("the letterhead opens the first page, and a running head with its number each other", async () => {
  const letterhead = { issuer: "Bureau", reference: "Letter" };
  const pdf = await pdfOf([{ type: "annex", number: "ANNEX" }], {
    letterhead,
    runningHead: "Head",
  });
  expect(pagesOf(pdf).map((page) => page.trim().split(/\s+/))).toEqual([
    ["Bureau", "Letter"],
    ["Head", "2", "ANNEX"],
  ]);
});

test("a change bar follows its paragraph across pages, and unchanged text has none", async () => {
  const long = "The Bureau examines the notice. ".repeat(250);
  const pdf = await pdfOf([changes(`${long}Old.`, `${long}New.`)]);
  expect(strokesOf(pdf, 1).bar).toBeGreaterThan(600);
  expect(strokesOf(pdf, 2).bar).toBeGreaterThan(200);
  expect(strokesOf(await pdfOf([changes(long, long)])).bar).toBe(0);
});

test("without colour, a deletion has a line through it and an insertion a line under it", async () => {
  const lineOf = async (before: string, after: string) => {
    const { across } = strokesOf(await pdfOf([changes(before, after)]));
    return Array.from({ length: 40 }, (_, y) => across(165 + y)).findIndex((length) => length > 60);
  };
  const text = "none case sees rose";
  const [struck, underlined] = [await lineOf(text, ""), await lineOf("", text)];
  expect(await lineOf(text, text)).toBe(-1);
  expect(struck).toBeGreaterThan(0);
  expect(underlined).toBeGreaterThan(struck + 6);
});

test("in Arabic, 9.27 keeps its digits in order and stands to the right of what replaces it", async () => {
  const text = (number: string) => `يطبق المكتب الرقم ${number} من لوائح الراديو`;
  const words = wordsOf(
    await pdfOf([changes(text("9.27"), text("11.32"), "ar")], { language: "ar" }),
  );
  const line = words.toSorted((one, other) => one.x - other.x).map((word) => word.text);
  expect(line.join("").replace(/[^\d.A-Z]/g, "")).toMatch(/11\.329\.27MOD$/);
});

test("a change three levels deep keeps its indent, with its marker in the margin", async () => {
  const list = (last: string) => `- first\n  - second\n    - third level is ${last}`;
  const words = wordsOf(await pdfOf([changes(list("old"), list("new"))]));
  const at = (text: string) => words.find((word) => word.text === text)!;
  const order = ["MOD", "first", "second", "third"].map((text) => at(text).x);
  expect(order).toEqual([...new Set(order)].sort((one, other) => one - other));
  expect(Math.abs(at("MOD").y - at("third").y)).toBeLessThan(5);
});

test("a footnote is printed once, under its first call and with its author's sign", async () => {
  const filler = "Words.\n\n".repeat(50);
  const text = `Call[^†].\n\n${filler}Again[^†].\n\n[^†]: Dagger.\n\n[^7]: Uncalled.`;
  const [first, second] = pagesOf(await pdfOf([textPart(text)]));
  expect(first).toMatch(/†\s+Dagger/);
  expect(second).not.toContain("Dagger");
  expect(second).toMatch(/7\s+Uncalled/);
});

test("a table repeats its head on each page, and a wide one loses no column", async () => {
  const line = (cell: (at: number) => string) =>
    `|${Array.from({ length: 16 }, (_, at) => cell(at)).join("|")}|\n`;
  const table = line((at) => `H${at}`) + line(() => "-") + line(() => "administration").repeat(60);
  const pdf = await pdfOf([textPart(table)]);
  expect(pagesOf(pdf).length).toBeGreaterThan(1);
  for (const page of pagesOf(pdf)) expect(page).toContain("H15");
  expectNothingLost(pdf, table);
});

test("nothing runs off the page: a long word, a long cell, a long footnote or a wide formula", async () => {
  const long = "word ".repeat(3000);
  const text = `${"W".repeat(400)}[^1]\n\n| a | b |\n|-|-|\n| ${long} | c |\n\n$$\n${"x+".repeat(90)}777\n$$\n\n[^1]: ${long}`;
  const pdf = await pdfOf([changes("", text)]);
  expectNothingLost(pdf, text);
  expect(pagesOf(pdf).join("")).toContain("777");
});

test("a Rule's marker stands above its number, and a bare NOC beside the title that it governs", async () => {
  const { redline, passages } = changes("## 3 Title", "## 3 Title") as RedlinePart;
  const words = wordsOf(
    await pdfOf([
      { type: "rule", name: "9.27", marker: "MOD" },
      {
        type: "redline",
        redline,
        passages: [{ type: "unchanged", words: "", entries: [] }, ...passages],
      },
    ]),
  );
  const heightOf = (word: string) => words.find(({ text }) => text === word)!.y;
  expect(heightOf("MOD")).toBeLessThan(heightOf("9.27"));
  expect(Math.abs(heightOf("NOC") - heightOf("Title"))).toBeLessThan(6);
});

test("a response is on the page where its comment ends, and no word of a long one is lost", async () => {
  const lengths = [...Array.from({ length: 24 }, (_, index) => 10 + 23 * (index % 7)), 1500];
  const comments = lengths.map((length, index): Part => ({
    type: "comment",
    heading: `Author ${index}`,
    parts: [
      textPart(`${"word ".repeat(length)}end${index}.`),
      { type: "response", heading: `Response${index}.`, parts: [textPart("Noted with thanks.")] },
    ],
  }));
  const pages = pagesOf(await pdfOf(comments));
  const pageWith = (words: string) => pages.findIndex((page) => page.includes(words));
  for (const index of lengths.keys()) {
    expect(pageWith(`Response${index}.`)).toBe(pageWith(`end${index}.`));
  }
  expect(pages.join().match(/word/g)).toHaveLength(lengths.reduce((sum, each) => sum + each));
});

test("a document set in sections has every word once, and its pages numbered through", async () => {
  const words = Array.from({ length: 300 }, (_, index) => `word${index}`);
  const pdf = await pdfOf([textPart(words.join("\n\n"))], { runningHead: "Head" }, 2000);
  const pages = pagesOf(pdf);
  expect(pages.length).toBeGreaterThan(pagesOf(await pdfOf([textPart(words.join("\n\n"))])).length);
  expect(pages.join("").match(/word\d+/g)).toEqual(words);
  expect(pages.map((page) => /Head\s+(\d+)/.exec(page)?.[1])).toEqual(
    pages.map((_, index) => String(index + 1)),
  );
});
