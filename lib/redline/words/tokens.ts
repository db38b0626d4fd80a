/** Direction marks are invisible, so they go with the spaces between words. */
export const spacing = "\\s\\u061c\\u200b\\u200e\\u200f\\u202a-\\u202e\\u2066-\\u2069";

const letter = "[^\\P{L}\\p{sc=Han}]|[\\p{N}\\p{M}_\\u00ad\\u200c\\u200d]";
const chineseFigure = "[〇零一二三四五六七八九十百千万亿两]";
const elision = "(?:[cdjlmnstCDJLMNST]|(?:[jJ]us|[lL]ors|[pP]uis|[qQ]uoi)?[qQ]u)['’](?=\\p{L})";
const sign = "(?:(?<![^\\s(\\[=<>≤≥])[-+−–±](?=\\d))?";
const thousands = "(?:\\d{1,3}(?:[ \\u00a0\\u2009\\u202f]\\d{3}(?!\\d))+)";
/** What holds `11.44B`, `12,2`, `RRB21/479` and `non-GSO` together. */
const joiner = "[.'’\\u2010\\u2011-]|(?<=\\p{Nd})[,:٫٬](?=\\p{Nd})|(?<=\\p{Nd})/|/(?=\\p{Nd})";
const word = `${sign}(?:${thousands}|${letter})(?:${letter}|(?:${joiner})(?:${letter}))*`;

const token = new RegExp(
  [
    elision,
    word,
    `(?<=第)${chineseFigure}+|${chineseFigure}{2,}|第(?=${chineseFigure})`,
    `((?:(?!第${chineseFigure}|${chineseFigure}{2})\\p{sc=Han}){1,200})`,
    `[^${spacing}]\\p{M}*`,
  ].join("|"),
  "gu",
);

let segmenter: Intl.Segmenter | undefined;

/** Calls `found` with the place of each word, figure, reference and punctuation mark. */
export function findTokens(text: string, found: (start: number, end: number) => void): void {
  token.lastIndex = 0;
  for (let match = token.exec(text); match; match = token.exec(text)) {
    const { index, 1: chinese } = match;
    if (chinese === undefined || chinese.length === 1) {
      found(index, token.lastIndex);
      continue;
    }
    segmenter ??= new Intl.Segmenter("zh", { granularity: "word" });
    for (const { index: start, segment } of segmenter.segment(chinese)) {
      found(index + start, index + start + segment.length);
    }
  }
}

/** Cuts a text into tokens and the spaces between them. Joined, they are the text again. */
export function tokenize(text: string): string[] {
  const pieces: string[] = [];
  let reached = 0;
  findTokens(text, (start, end) => {
    if (start > reached) pieces.push(text.slice(reached, start));
    pieces.push(text.slice(start, end));
    reached = end;
  });
  if (reached < text.length) pieces.push(text.slice(reached));
  return pieces;
}
