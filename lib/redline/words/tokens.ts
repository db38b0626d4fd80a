/** Direction marks are invisible, so they go with the spaces between words. */
export const spacing = "\\s\\u061c\\u200b\\u200e\\u200f\\u202a-\\u202e\\u2066-\\u2069";

const letter = "[^\\P{L}\\p{sc=Han}]|[\\p{N}\\p{M}_\\u00ad\\u200c\\u200d]";
const chineseFigure = "[〇零一二三四五六七八九十百千万亿两]";
/** A numeral that counts something. Alone, it may be part of an ordinary word. */
const chineseCount = `${chineseFigure}(?:${chineseFigure}+|(?=[个年月日天次名倍元份]))`;
const elision = "(?:[cdjlmnstCDJLMNST]|(?:[jJ]us|[lL]ors|[pP]uis|[qQ]uoi)?[qQ]u)['’](?=\\p{L})";
const sign = "(?:(?<![^\\s(\\[=<>≤≥])[-+−–±](?=\\d))?";
const thousands = "(?:\\d{1,3}(?:[ \\u00a0\\u2009\\u202f]\\d{3}(?!\\d))+)";
const measure = "\\d{1,6}(?:[.,]\\d{1,6}|[ \\u00a0\\u2009\\u202f]\\d{3})";
/** The two ends of `12.2-12.7` are two figures, while `S.1503-2` and `2004-12-11` are one. */
const hyphen = `(?!(?<=(?<![\\p{L}\\d.])${measure})-\\d|(?<=\\d)-${measure})-`;
/** What holds `11.44B`, `12,2`, `RRB21/479` and `non-GSO` together. */
const joiner = `[.'’\\u2010\\u2011]|${hyphen}|(?<=\\p{Nd})[,:٫٬](?=\\p{Nd})|(?<=\\p{Nd})/|/(?=\\p{Nd})`;
const word = `${sign}(?:${thousands}|${letter})(?:${letter}|(?:${joiner})(?:${letter}))*`;

const token = new RegExp(
  [
    elision,
    word,
    `(?<=第)${chineseFigure}+|${chineseCount}|第(?=${chineseFigure})`,
    `(?:(?!第${chineseFigure}|${chineseCount})\\p{sc=Han}){1,200}`,
    `[^${spacing}]\\p{M}*`,
  ].join("|"),
  "uy",
);

const startsClause = new RegExp(`^(?!${chineseCount})\\p{sc=Han}`, "u");

let segmenter: Intl.Segmenter | undefined;

/** A text cut at spaces and punctuation, with its Chinese clauses still whole. */
interface Cut {
  /** The start and end of each token in turn. */
  readonly bounds: number[];
  /** The clauses, by their place in `bounds`. */
  readonly clauses: Map<number, string>;
}

/** Where a word of plain Latin letters ends, if a space follows it. Most words are such. */
function endOfSimpleWord(text: string, start: number): number {
  let end = start;
  while (((text.charCodeAt(end) | 32) - 97) >>> 0 < 26) end++;
  return text.charCodeAt(end) === 32 ? end : start;
}

function cut(text: string): Cut {
  const bounds: number[] = [];
  const clauses = new Map<number, string>();
  for (let at = 0; at < text.length;) {
    const code = text.charCodeAt(at);
    let next = endOfSimpleWord(text, at);
    if (next === at && code !== 32) {
      token.lastIndex = at;
      if (token.test(text)) next = token.lastIndex;
      const clause = code >= 0x3400 && next > at + 1 ? text.slice(at, next) : "";
      if (clause && startsClause.test(clause)) clauses.set(bounds.length, clause);
    }
    if (next > at) bounds.push(at, next);
    at = Math.max(next, at + 1);
  }
  return { bounds, clauses };
}

function cutClauses({ bounds, clauses }: Cut, staysWhole: (clause: string) => boolean): number[] {
  if (clauses.size === 0) return bounds;
  segmenter ??= new Intl.Segmenter("zh", { granularity: "word" });
  const words: number[] = [];
  for (let at = 0; at < bounds.length; at += 2) {
    const clause = clauses.get(at);
    if (clause === undefined || staysWhole(clause)) words.push(bounds[at], bounds[at + 1]);
    else {
      for (const { index, segment } of segmenter.segment(clause)) {
        words.push(bounds[at] + index, bounds[at] + index + segment.length);
      }
    }
  }
  return words;
}

/**
 * The start and end of each word, figure, reference and punctuation mark in two texts. The segmenter
 * is slow, so it is spared the clauses that are the same in both.
 */
export function boundsOfTokens(before: string, after: string): [number[], number[]] {
  const former = cut(before);
  const proposed = cut(after);
  const surplus = new Map<string, number>();
  for (const clause of former.clauses.values()) surplus.set(clause, (surplus.get(clause) ?? 0) + 1);
  for (const clause of proposed.clauses.values())
    surplus.set(clause, (surplus.get(clause) ?? 0) - 1);
  const isUnchanged = (clause: string): boolean => surplus.get(clause) === 0;
  return [cutClauses(former, isUnchanged), cutClauses(proposed, isUnchanged)];
}

/** Cuts a text into tokens and the spaces between them. Joined, they are the text again. */
export function tokenize(text: string): string[] {
  const bounds = [0, ...cutClauses(cut(text), () => false), text.length];
  return bounds
    .slice(1)
    .map((end, at) => text.slice(bounds[at], end))
    .filter((piece) => piece !== "");
}
