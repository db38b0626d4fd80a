import fc from "fast-check";
import { parseMarkdown } from "@/lib/text/markdown/parse";
import { writeMarkdown } from "@/lib/text/markdown/write";
import { runText } from "@/lib/text/plain";
import type { Block, Tree } from "@/lib/text/tree";

export const textOf = (...blocks: string[]) => parseMarkdown(blocks.join("\n\n"));
export const blocksOf = (...blocks: string[]) => textOf(...blocks).blocks;
export const linesOf = (tree: Tree) => writeMarkdown(tree).trim().split("\n\n");

const signed = (text: string, change?: { kind: string }) =>
  change ? (change.kind === "insert" ? `{+${text}+}` : `{-${text}-}`) : text;

/** A redline as `five {-days-}{+weeks+}`. */
export function shown(blocks: readonly Block[]): string[] {
  return blocks.map((block) => {
    const rowsOf = (table: Block & { type: "table" }) =>
      table.rows.map((row) =>
        signed(
          row.cells.map((cell) => signed(shown(cell.blocks).join(" "), cell.change)).join(" | "),
          row.change,
        ),
      );
    const text =
      block.type === "table"
        ? rowsOf(block).join(" / ")
        : "runs" in block
          ? block.runs.map((run) => signed(runText(run), run.change)).join("")
          : block.type;
    return signed(text.replaceAll("+}{+", ""), block.change);
  });
}

export const notice =
  "6.1 The Bureau shall publish each complete notice within five days of receipt.";
export const finding = "6.2 An unfavourable finding is returned to the notifying administration.";
export const entry = "6.3 Assignments are recorded in the Master Register with their date.";
export const review = "6.4 The Board may review any decision at the request of a Member State.";
export const rule = [notice, finding, entry, review];

const sentence = (name: string) => Array.from({ length: 9 }, (_, word) => `${name}w${word}`);
const table = "| h1 | h2 |\n|-|-|\n| r1a r1b | r1c r1d |\n| r2a r2b | r2c r2d |".split(" ");

/** Blocks as lists of words, each of which occurs once. */
export const sample: string[][] = [
  ["##", ...sentence("a")],
  ["1.1", ...sentence("b")],
  ["-", ...sentence("c")],
  ["-", ...sentence("d")],
  ["1.2", ...sentence("e")],
  sentence("f"),
  sentence("g"),
  table,
  ["1.3", ...sentence("h")],
];

export const treeOfWords = (blocks: string[][]) =>
  textOf(...blocks.map((words) => words.join(" ")));

const kinds = [
  "replace",
  "insert",
  "cut",
  "style",
  "add",
  "drop",
  "move",
  "rewrite",
  "split",
  "join",
  "renumber",
  "row",
] as const;
const step = fc.record({ kind: fc.constantFrom(...kinds), block: fc.nat(20), place: fc.nat(20) });
export const steps = fc.array(step, { maxLength: 4 });
type Steps = typeof steps extends fc.Arbitrary<infer Value> ? Value : never;

/** Edits the sample. Every word that `author` types starts with that name, and is typed once. */
export function edited(author: string, script: Steps): Tree {
  const blocks = sample.map((words) => [...words]);
  script.forEach(({ kind, block, place }, number) => {
    const index = block % blocks.length;
    const words = blocks[index];
    const typed = `${author}${number}`;
    const places = words.flatMap((word, at) => (/^[a-z]\w+$/.test(word) ? at : []));
    const at = places[place % places.length];
    const isTable = words[0] === "|";
    const isPlain = (each?: string[]) => each !== undefined && /^\w/.test(each[0]);
    if (at === undefined) return;
    if (kind === "replace") words[at] = typed;
    if (kind === "insert") words.splice(at + (block % 2), 0, typed);
    if (kind === "cut" && places.length > 1) words.splice(at, 1);
    if (kind === "style") words[at] = `**${words[at]}**`;
    if (kind === "add") blocks.splice(index, 0, sentence(typed));
    if (kind === "drop") blocks.splice(index, 1);
    if (kind === "move") blocks.splice(place % blocks.length, 0, ...blocks.splice(index, 1));
    if (kind === "rewrite") blocks[index] = sentence(typed);
    if (kind === "split" && isPlain(words) && at > 1) blocks.splice(index + 1, 0, words.splice(at));
    if (kind === "join" && isPlain(words) && isPlain(blocks[index + 1])) {
      words.push(...blocks.splice(index + 1, 1)[0]);
    }
    if (kind === "renumber" && /^\d/.test(words[0])) words[0] = `2.${place}`;
    if (kind === "row" && isTable) words.splice(-1, 1, "|\n|", typed, "|", `${typed}x`, "|");
  });
  return treeOfWords(blocks);
}

export const wordsOf = (tree: Tree): string[] => writeMarkdown(tree).match(/[a-z]\w*\d\w*/g) ?? [];
