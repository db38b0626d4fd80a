import { withLatinDigits } from "../../text/language";
import { ruleCovering } from "../../text/rule-covering";
import type { BookContents } from "./contents";

const longestFilter = 200;

function folded(text: string): string {
  return withLatinDigits(text).normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
}

/** The Rule that a number belongs to: `9.28, 9.29 and 9.31` for 9.29. */
export function coveringRule({ rules }: BookContents, number: string): string | undefined {
  const typed = withLatinDigits(number).trim().slice(0, longestFilter);
  return ruleCovering(
    typed,
    rules.map(({ id }) => id),
  );
}

/** The Rules whose line in the contents, or whose chapter's heading, has every word of a filter. */
export function rulesMatching(contents: BookContents, filter: string): Set<string> {
  const words = folded(filter.slice(0, longestFilter)).split(/\s+/);
  // 9.2 should find 9.21 and AP30-9.2, but not 19.2.
  const holds = (line: string, word: string): boolean =>
    /^\d/.test(word)
      ? line
          .split(word)
          .slice(0, -1)
          .some((before) => !/[\d.]$/.test(before))
      : line.includes(word);
  const matching = contents.chapters.flatMap((chapter) =>
    chapter.entries.filter(({ id, title, rule }) => {
      const line = folded([id, title || rule?.firstWords, chapter.title].join(" "));
      return rule && words.every((word) => holds(line, word));
    }),
  );
  const covering = coveringRule(contents, filter);
  return new Set([...matching.map(({ id }) => id), ...(covering ? [covering] : [])]);
}
