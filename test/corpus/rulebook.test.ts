import { readFileSync } from "node:fs";
import { readRulebookFile } from "@/lib/import/rulebook-file";
import { bookOutlineOf } from "@/lib/import/rulebook/outline";
import { pieceWords } from "@/lib/import/rulebook/split";
import { compareInBook, placeInBook } from "@/lib/text/book-place";
import { wordsOfBook, wordsOfFile } from "@/test/support/book-source";
import { corpusPath, readCorpus } from "@/test/support/corpus";

const bytes = readFileSync(corpusPath("rulebook", "rop-2021-en.docx"));
const file = readRulebookFile(bytes);
const rules = file.pieces.filter(({ id }) => id);

/** The id for a line of the key, which gives a chapter, perhaps a division of it, and a number. */
function idOf(line: string): string {
  const [place, number] = line.split("\t");
  const [chapter, division = ""] = place.split("/");
  if (division === "late payment") return "Late payment";
  const annex = /^[A-D]\./.test(number) ? undefined : /^An\. (\d)/.exec(division)?.[1];
  const prefix = annex ? `${chapter}-An${annex}` : chapter;
  if (number === "*") return prefix;
  return chapter.startsWith("AR") ? number : `${prefix}-${number}`;
}

test("the 229 Rules of the key come out in its order, and any other is doubtful", () => {
  const key = readCorpus("rulebook", "rop-2021-en.rules.tsv").trim().split("\n").slice(1).map(idOf);
  expect(key).toHaveLength(229);
  expect(rules.map(({ id }) => id).filter((id) => key.includes(id))).toEqual(key);
  const others = rules.filter(({ id }) => !key.includes(id));
  expect(others.map(({ id, doubts }) => [id, doubts.length])).toEqual([
    ["A3-An1", 1],
    ["A4-Res2", 1],
  ]);
});

test("each Rule has text, with no heading of the book and no change tag in it", () => {
  const stray = /^(?:Rules concerning|PART [A-C]|SECTION B|(?:Art|An|Res)\. \d)|\((?:ADD|MOD) RRB/;
  const faulty = rules.filter(
    (piece) =>
      piece.body.length === 0 ||
      piece.body.some((block) => stray.test(pieceWords({ ...piece, head: [], body: [block] }))),
  );
  expect(faulty.map(({ id }) => id)).toEqual([]);
  const isWhole = ({ id, chapter, part }: (typeof rules)[number]) =>
    id === chapter && part !== "A1";
  expect(rules.filter((rule) => isWhole(rule) && !rule.title)).toEqual([]);
});

test("every word of the file is in the book", () => {
  const left = new Map<string, number>();
  for (const word of wordsOfBook(file)) left.set(word, (left.get(word) ?? 0) + 1);
  const missing = [...wordsOfFile(bytes), ...wordsOfFile(bytes, "footnotes")].filter((word) => {
    left.set(word, (left.get(word) ?? 0) - 1);
    return left.get(word)! < 0;
  });
  expect(missing).toEqual([]);
});

test("an id alone gives the chapter and the order that the file has", () => {
  for (const { id, part, chapter } of rules) expect(placeInBook(id)).toEqual({ part, chapter });
  const chapters = bookOutlineOf(file.pieces).parts.flatMap((part) =>
    part.chapters.map(({ key }) => key),
  );
  expect(chapters.toSorted(compareInBook)).toEqual(chapters);
  const inOrder = rules
    .filter(({ doubts }) => doubts.every(({ key }) => !key.endsWith("order")))
    .map(({ id }) => id);
  expect(inOrder.toSorted(compareInBook)).toEqual(inOrder);
});
