import { strFromU8, unzipSync } from "fflate";
import type { SplitRulebook } from "@/lib/import/rulebook-file";
import { pieceWords } from "@/lib/import/rulebook/split";
import { runsOf } from "@/lib/text/plain";
import type { Block } from "@/lib/text/tree";
import { paragraph, run, styled } from "./word-source";

const borders = ["top", "left", "bottom", "right"].map((side) => `<w:${side} w:val="single"/>`);

export const boxed = (text: string) =>
  paragraph(run(text), `<w:pBdr>${borders.join("")}</w:pBdr><w:ind w:left="85"/>`);
export const bold = (text: string) => paragraph(run(text, "<w:b/>"));

/** A paragraph a line: `# ` and `## ` open headings, `[…]` is a box, `*…*` is bold, `- ` an item. */
export function bookBody(lines: readonly string[]): string {
  const paragraphs = lines.map((line) => {
    if (line.startsWith("<")) return line;
    const [, level, title] = /^(#+) (.*)/.exec(line) ?? [];
    if (level) return styled(`Heading${level.length}`, title);
    if (line.startsWith("- ")) return styled("enumlev1", `–\t${line.slice(2)}`);
    if (/^\[.*\]$/.test(line)) return boxed(line.slice(1, -1));
    return /^\*.*\*$/.test(line) ? bold(line.slice(1, -1)) : paragraph(line);
  });
  return paragraphs.join("");
}

/** Each digit counts alone, since a footnote's sign may touch a figure. */
const sortedWords = (text: string) => (text.match(/[a-z]+|\d/gi) ?? []).sort();

/** Found by patterns alone, so as to share nothing with the reader. */
export function wordsOfFile(bytes: Uint8Array, part = "document"): string[] {
  const xml = strFromU8(unzipSync(bytes)[`word/${part}.xml`]);
  const parts = [...xml.matchAll(/<w:t(?: [^>]*)?>([^<]*)|<w:(?:p|tab|br|noBreakHyphen|sym)\b/g)];
  const text = parts.map((match) => match[1] ?? " ").join("");
  return sortedWords(text.replace(/&\w+;/g, " "));
}

function signsIn(block: Block): string[] {
  const notes = block.within?.flatMap((one) =>
    one.type === "footnote" && one.opens ? one.name : [],
  );
  const calls = runsOf(block).flatMap((each) => (each.type === "footnoteCall" ? each.name : []));
  return [...(notes ?? []), ...calls];
}

/** Those of its pieces, their footnotes and their tags. */
export function wordsOfBook({ pieces, signs }: SplitRulebook): string[] {
  const texts = pieces.flatMap((piece) => [
    pieceWords({ ...piece, body: [...piece.body, ...piece.notes] }),
    ...[...piece.head, ...piece.body, ...piece.notes]
      .flatMap(signsIn)
      .map((name) => signs.get(name)),
    ...piece.tags.map(({ marker, reference }) => `${marker} ${reference}`),
  ]);
  return sortedWords(texts.join(" "));
}
