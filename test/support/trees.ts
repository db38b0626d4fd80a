import fc from "fast-check";
import { normalizeTree } from "@/lib/text/markdown/normalize";
import type { Block, Cell, Container, Inline, Level, Style, Tree } from "@/lib/text/tree";

const plainWords = ["the", "Bureau", "shall", "examine", "notice", "9.27", "12,2", "l'annexe"];
const foreignWords = [
  "频率",
  "指配",
  "。",
  "（",
  "التردد",
  "\u200f",
  "частота",
  "e\u0301",
  "\u0301",
  "😀",
];
/** Whatever some format might take for markup. */
const awkwardWords = [
  ..."* ** _ __ ~ ~~ ` `` $ $$ | \\ [ ] ( ) ! # ## - + = --- : > < & ; \" ' ^ . , ¶ @".split(" "),
  ..."<ins> </ins> <del> </del> <sup> </u> <br> <table> </table> <!-- --> &amp; &#32;".split(" "),
  ..."1. 2) a) 2.1 MOD NOC (MOD) ADD* § Reasons: constructor __proto__ [^1] [a]: a_b".split(" "),
  ...["[not reproduced]", "[a](b)", "<a@b.c>", "https://example.org/a_b", "NOC § 2"],
  ...[" ", "  ", "\t", "\n", "\u00a0", "\ufeff", "\u2028"],
];

const word = fc.oneof(
  { weight: 3, arbitrary: fc.constantFrom(...plainWords).map((each) => `${each} `) },
  { weight: 1, arbitrary: fc.constantFrom(...plainWords, ...foreignWords) },
  { weight: 4, arbitrary: fc.constantFrom(...awkwardWords) },
);

export const textArbitrary = fc
  .array(word, { minLength: 1, maxLength: 5 })
  .map((words) => words.join(""));

function rarely<Value>(arbitrary: fc.Arbitrary<Value>, odds = 4): fc.Arbitrary<Value | undefined> {
  return fc.oneof({ weight: odds, arbitrary: fc.constant(undefined) }, { weight: 1, arbitrary });
}

const styles = fc.oneof(
  fc.subarray<Style>(["strong", "emphasis"]),
  fc.shuffledSubarray<Style>(
    ["strong", "emphasis", "underline", "strike", "superscript", "subscript"],
    { maxLength: 3 },
  ),
);
const url = fc.oneof(fc.constantFrom("https://example.org/a_b", "#part", ""), textArbitrary);
const link = fc.record({ url, title: rarely(textArbitrary) });
const noteName = fc.oneof(fc.constantFrom("1", "2", "*", "†"), fc.constantFrom("1", "6"), word);

const content: fc.Arbitrary<Inline> = fc.oneof(
  { weight: 14, arbitrary: textArbitrary.map((text) => ({ type: "text" as const, text })) },
  textArbitrary.map((text) => ({ type: "code" as const, text })),
  textArbitrary.map((latex) => ({ type: "math" as const, latex })),
  fc
    .tuple(link, textArbitrary)
    .map(([target, alt]) => ({ type: "image" as const, ...target, alt })),
  noteName.map((name) => ({ type: "footnoteCall" as const, name })),
  fc.constantFrom<Inline>({ type: "lineBreak" }, { type: "omission" }),
);

export const runsArbitrary: fc.Arbitrary<Inline[]> = fc.array(
  fc
    .tuple(content, rarely(styles, 1), rarely(link, 12))
    .map(([run, styles, link]) => ({ ...run, styles, link })),
  { maxLength: 5 },
);

const opens = fc.boolean();
const container: fc.Arbitrary<Container> = fc.oneof(
  {
    weight: 5,
    arbitrary: fc.record({
      type: fc.constant("item" as const),
      bullet: fc.constantFrom("-", "-", "1.", "2.", "3)", "010."),
      opens,
    }),
  },
  fc.record({ type: fc.constant("quote" as const), opens }),
  fc.record({ type: fc.constant("footnote" as const), name: noteName, opens }),
);

const paragraph = runsArbitrary.map((runs): Block => ({ type: "paragraph", runs }));

function tableOf(cell: fc.Arbitrary<Cell>): fc.Arbitrary<Block> {
  const row = fc.array(cell, { maxLength: 3 }).map((cells) => ({ cells }));
  return fc.array(row, { maxLength: 3 }).map((rows) => ({ type: "table", rows }));
}

const pipeTable = fc.integer({ min: 1, max: 3 }).chain((width) =>
  fc
    .array(fc.array(paragraph, { minLength: width, maxLength: width }), {
      minLength: 1,
      maxLength: 3,
    })
    .map((rows): Block => ({
      type: "table",
      rows: rows.map((blocks, row) => ({
        cells: blocks.map((block, column) => ({
          blocks: [block],
          header: row === 0,
          align: column === 1 ? "right" : undefined,
        })),
      })),
    })),
);

function blockOf(depth: number): fc.Arbitrary<Block> {
  const span = rarely(fc.integer({ min: 1, max: 3 }));
  const merged = (): fc.Arbitrary<Block> =>
    tableOf(
      fc.record({
        blocks: fc.array(blockOf(depth - 1), { maxLength: 2 }),
        header: rarely(fc.boolean()),
        align: rarely(fc.constantFrom("left" as const, "center" as const)),
        columnSpan: span,
        rowSpan: span,
      }),
    );
  const bare = fc.oneof(
    { weight: 14, arbitrary: paragraph },
    fc.record({
      type: fc.constant("heading" as const),
      level: fc.constantFrom<Level>(1, 2, 6),
      runs: runsArbitrary,
    }),
    textArbitrary.map((latex): Block => ({ type: "formula", latex })),
    fc
      .tuple(textArbitrary, rarely(word))
      .map(([text, info]): Block => ({ type: "codeBlock", info, runs: [{ type: "text", text }] })),
    fc.constant<Block>({ type: "divider" }),
    ...(depth > 0 ? [pipeTable, merged()] : []),
  );
  return fc
    .tuple(bare, rarely(fc.array(container, { maxLength: 3 }), 1))
    .map(([block, within]) => ({ ...block, within }));
}

const blockArbitrary = blockOf(2);

/** Any tree at all, as a careless reader might build it. */
export const rawTreeArbitrary: fc.Arbitrary<Tree> = fc
  .array(blockArbitrary, { maxLength: 6 })
  .map((blocks) => ({ blocks }));

/** A normal tree, as parsing gives. */
export const treeArbitrary: fc.Arbitrary<Tree> = rawTreeArbitrary.map(normalizeTree);

interface Edit {
  readonly kind: number;
  readonly at: number;
  readonly to: number;
  readonly block: Block;
  readonly runs: Inline[];
}

function reworded(block: Block, edit: Edit): Block {
  const { at, to, runs } = edit;
  if (block.type === "formula") return { ...block, latex: `${block.latex}+${to}` };
  if (block.type === "codeBlock")
    return { ...block, runs: [...block.runs, { type: "text", text: ` ${to}` }] };
  if (block.type === "divider") return block;
  if (block.type !== "table")
    return {
      ...block,
      runs: block.runs.toSpliced(to % (block.runs.length + 1), at % 2, ...runs.slice(0, 2)),
    };
  if (to % 4 === 0) return { ...block, rows: block.rows.toSpliced(at % 3, 1) };
  const rows = block.rows.map(({ cells }, row) => {
    if (to % 4 === 1) return { cells: cells.toSpliced(at % 3, 1) };
    const edited = (cell: Cell): Cell => ({
      ...cell,
      blocks: to % 4 === 2 ? cell.blocks.map((each) => reworded(each, edit)) : [],
    });
    return { cells: cells.map((cell, column) => ((row + column + at) % 3 ? cell : edited(cell))) };
  });
  return { ...block, rows };
}

function applied(blocks: readonly Block[], edit: Edit): readonly Block[] {
  const at = edit.at % Math.max(blocks.length, 1);
  const block = blocks.at(at);
  if (!block || edit.kind === 0) return blocks.toSpliced(at, 0, edit.block);
  if (edit.kind === 1) return blocks.toSpliced(at, 1);
  if (edit.kind === 2) return blocks.toSpliced(at, 1).toSpliced(edit.to % blocks.length, 0, block);
  if (edit.kind === 3) return blocks.with(at, { ...block, within: edit.block.within });
  if (edit.kind > 4 || block.type !== "paragraph") return blocks.with(at, reworded(block, edit));
  const halves = [block.runs.slice(0, 2), block.runs.slice(2)];
  return blocks.toSpliced(at, 1, ...halves.map((runs) => ({ ...block, runs })));
}

const edit = fc.record({
  kind: fc.nat(7),
  at: fc.nat(50),
  to: fc.nat(50),
  block: blockArbitrary,
  runs: runsArbitrary,
});

/** A normal tree, and what a few insertions, deletions, moves, splits and rewordings make of it. */
export const amendmentArbitrary: fc.Arbitrary<{ before: Tree; after: Tree }> = fc
  .tuple(treeArbitrary, fc.array(edit, { maxLength: 3 }), fc.boolean())
  .map(([tree, edits, isUndone]) => {
    const edited = normalizeTree({ blocks: edits.reduce(applied, tree.blocks) });
    return isUndone ? { before: edited, after: tree } : { before: tree, after: edited };
  });
