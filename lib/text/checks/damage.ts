import type { WarningName } from "../../messages/catalogue";
import type { Note } from "../../messages/translator";
import { pattern, term, word } from "../circular-words";
import type { Language } from "../language";
import { namesCalledIn } from "../notes";
import { excerpt, isOmitted, runText } from "../plain";
import { provisionsOf } from "../provisions";
import type { Block, Inline, Tree } from "../tree";
import { runLists } from "../walk";

type Damage = Note & { block: number };

function damageAt(block: number, name: WarningName, values: Note["values"]): Damage {
  return { key: `importer.${name}`, values, block };
}

/** Stands for a formula, whose brackets are its own and around which spaces mean nothing. */
const formula = "□";

function wordsOf(runs: readonly Inline[]): string {
  return runs
    .map((run) => (run.type === "text" || run.type === "lineBreak" ? runText(run) : formula))
    .join("");
}

function patternsFor(language: Language): [WarningName, RegExp][] {
  const own = (name: Parameters<typeof word>[0]): string => word(name, language);
  const spaced = language === "fr" ? "[,.]" : "[,.;]";
  const elided = language === "fr" ? `|${own("determiners")} l['’](?!un|autre)` : "";
  return [
    ["emptyBrackets", /\([\s,;]*\)|\[[\s,;]*\](?!\S)|«\s*»|(?<=[^\s□]) \)(?<!\( [^()]{0,200}\))/gu],
    [
      "strayPunctuation",
      new RegExp(
        `[,;] *[,;]|[,;(] *\\.(?![.\\d])|(?<=[^\\s□,;(]) +${spaced}(?![.\\d])|^[,;]`,
        "gu",
      ),
    ],
    [
      "doubledWords",
      pattern(
        `(?<![\\p{L}\\d'’-])(?!${own("repeatable")})(\\p{L}{2,20}(?: \\p{L}{1,20}){0,3}) \\1(?![\\p{L}\\d'’-])` +
          `|${own("numerals")} ${own("numerals")}(?!-)|${own("determiners")} ${own("determiners")}(?!-)${elided}`,
        "g",
      ),
    ],
    ["strayAsterisks", /\*{2,}/g],
  ];
}

/** A closing bracket alone is how items are lettered, so only an opening one is damage. */
function unclosedBracket(text: string): number | undefined {
  const open: number[] = [];
  for (const { 0: bracket, index } of text.matchAll(/[()]/g)) {
    if (bracket === "(") open.push(index);
    else open.pop();
  }
  return open[0];
}

function damageInWords(
  block: Block,
  index: number,
  patterns: readonly [WarningName, RegExp][],
): Damage[] {
  return runLists(block).flatMap((runs) => {
    const text = wordsOf(runs)
      .replace(/[\u00a0\u202f]/g, " ")
      .replace(/ {2,}/g, " ");
    const matches = patterns.flatMap(([name, found]) =>
      [...text.matchAll(found)].map((match) =>
        damageAt(index, name, { text: excerpt(text, match.index, match.index + match[0].length) }),
      ),
    );
    const bracket = unclosedBracket(text);
    if (bracket === undefined) return matches;
    return [
      ...matches,
      damageAt(index, "unclosedBracket", { text: excerpt(text, bracket, bracket + 10) }),
    ];
  });
}

const caption = pattern(`^${term("table")} ?(\\d[\\dA-Z.-]{0,10}?)\\.?(?: *(?:\\n|$)| ?[:–—]| - )`);

function repeatedNumbers(tree: Tree): Damage[] {
  const tables = new Set<string>();
  let attachment = "";
  return provisionsOf(tree).flatMap(({ index, kind, address, label }) => {
    const block = tree.blocks[index];
    if (kind === "attachment") attachment = address;
    if (kind === "number" && /\(\d+\)$/.test(address)) {
      return damageAt(index, "duplicateLabel", { label: label?.text ?? address });
    }
    const number =
      block.type === "table" ? undefined : caption.exec(wordsOf(runLists(block)[0] ?? []))?.[1];
    if (!number) return [];
    const isRepeated = tables.has(`${attachment} ${number}`);
    tables.add(`${attachment} ${number}`);
    return isRepeated ? damageAt(index, "duplicateTable", { number }) : [];
  });
}

function unmatchedNotes({ blocks }: Tree): Damage[] {
  const defined = new Map<string, number>();
  blocks.forEach((block, index) => {
    const container = block.within?.[0];
    if (container?.type === "footnote" && container.opens) defined.set(container.name, index);
  });
  const dangling = blocks.flatMap((block, index) =>
    [...namesCalledIn([block])].flatMap((sign) =>
      defined.has(sign) ? [] : damageAt(index, "callWithoutNote", { sign }),
    ),
  );
  const called = namesCalledIn(blocks);
  const name = blocks.some(isOmitted) ? "noteCallNotShown" : "noteWithoutCall";
  const uncalled = [...defined].flatMap(([sign, index]) =>
    called.has(sign) ? [] : damageAt(index, name, { sign }),
  );
  return [...dangling, ...uncalled];
}

/** The damage that lost marks leave in a text, each with the index of its block. Repairs nothing. */
export function findDamage(tree: Tree, language: Language): Damage[] {
  const patterns = patternsFor(language);
  return [
    ...tree.blocks.flatMap((block, index) => damageInWords(block, index, patterns)),
    ...repeatedNumbers(tree),
    ...unmatchedNotes(tree),
  ].sort((first, second) => first.block - second.block);
}
