import { LRUCache } from "lru-cache";
import { treeOf } from "../../drafting/parsed";
import { bookOutlineOf } from "../../import/rulebook/outline";
import { translatorFor } from "../../messages/translate";
import { dateOf } from "../../procedure/calendar";
import { versionOn } from "../../procedure/in-force";
import { type Book, loadBook } from "../../records/book";
import { now } from "../../store/clock";
import type { BookText } from "../../store/generated/client";
import { type BookEntry, entryKey, isPassage } from "../../text/book-order";
import {
  defaultChapterHeading,
  defaultPartHeading,
  isTitleId,
  subjectOf,
} from "../../text/book-place";
import { chooseText, type Language, preferenceFor } from "../../text/language";
import { plainText } from "../../text/plain";
import type { Context } from "../context";
import { checkInput, ruleQuery } from "../input";
import { type RuleSummary, summariseRules } from "./list";

export interface Worded {
  readonly title: string;
  readonly language: Language;
}

/** An entry of the book on one date, in the language that comes closest to the one wanted. */
export interface ShownEntry extends BookEntry, Worded {
  /** Empty for what is no Rule. */
  readonly id: string;
  /** Empty for a Rule, whose text is in its version. */
  readonly markdown: string;
  readonly rule?: RuleSummary & { readonly versionId: string; readonly firstWords: string };
}

export interface BookChapter extends Worded {
  readonly key: string;
  readonly part: string;
  readonly entries: readonly ShownEntry[];
}

export interface ContentsPart extends Worded {
  readonly key: string;
  /** What stands before its chapters. */
  readonly entries: readonly ShownEntry[];
  readonly chapters: readonly BookChapter[];
}

export interface BookContents {
  /** The same for as long as everything below is. */
  readonly stamp: string;
  readonly on: string;
  readonly front: readonly ShownEntry[];
  readonly parts: readonly ContentsPart[];
  readonly chapters: readonly BookChapter[];
  readonly rules: readonly ShownEntry[];
}

/** In characters: how much of a text is read for its first words, and how much is shown. */
const [openingLength, shownLength] = [400, 110];

/** Less the number of the first provision. */
function firstWordsOf(opening: string): string {
  const words = treeOf(opening)
    .blocks.map(plainText)
    .join(" ")
    .replace(/\s+/g, " ")
    .trim()
    .replace(/^1[.)]? /, "");
  const shown = [...words].slice(0, shownLength).join("");
  return shown === words ? words : `${shown.replace(/\s\S{0,20}$/, "")}…`;
}

/** The contents list Rules that are still to apply, and so also the headings that came with them. */
function textOn(texts: readonly BookText[], on: string, wanted: Language): BookText {
  const { language } = chooseText(texts, wanted);
  const own = texts.filter((text) => text.language === language);
  return versionOn(own, on) ?? own.find(({ number }) => number === 1)!;
}

async function entriesOf(
  context: Context,
  book: Book,
  on: string,
  lang: Language,
): Promise<ShownEntry[]> {
  const summaries = await summariseRules(context, book.timelines, on, lang);
  const ids = book.timelines.map((timeline) => (timeline.on(on) ?? timeline.first).id);
  const openings = await context.database.$queryRaw<{ id: string; opening: string }[]>`
    SELECT DISTINCT ON ("versionId") "versionId" AS id, left(markdown, ${openingLength}::int) AS opening
    FROM "VersionText" WHERE "versionId" = ANY(${ids}::text[])
    ORDER BY "versionId", array_position(${preferenceFor(lang)}::text[], language)`;
  const openingOf = new Map(openings.map(({ id, opening }) => [id, opening]));
  const rules = new Map(
    summaries.map((summary, at) => [summary.rule, { ...summary, versionId: ids[at] }]),
  );
  return book.order.map((entry): ShownEntry => {
    if (entry.kind !== "rule") {
      const texts = book.texts.filter((text) => entryKey(text) === entryKey(entry));
      const { title, language, markdown } = textOn(texts, on, lang);
      return { ...entry, id: "", title, language, markdown };
    }
    const summary = rules.get(entry.name)!;
    const { rule: id, title, language, versionId } = summary;
    const needsWords = !title || id === entry.chapter;
    const firstWords = needsWords ? firstWordsOf(openingOf.get(versionId) ?? "") : "";
    return { ...entry, id, title, language, markdown: "", rule: { ...summary, firstWords } };
  });
}

function arrange(
  entries: readonly ShownEntry[],
  language: Language,
): Omit<BookContents, "stamp" | "on"> {
  const translate = translatorFor(language);
  const headed = (own: ShownEntry | undefined, otherwise: string): Worded =>
    own?.title && own.language === language
      ? { title: own.title, language }
      : { title: otherwise, language };
  function chapterOf(part: string, key: string, pieces: readonly ShownEntry[]): BookChapter {
    const own =
      pieces.find(({ kind }) => kind === "chapter") ?? pieces.find(({ id }) => id === key);
    const hasNoDefault = isTitleId(key) && !subjectOf(key);
    const heading =
      hasNoDefault && own
        ? { title: own.title || key, language: own.language }
        : headed(own, defaultChapterHeading(key, translate));
    return { ...heading, key, part, entries: pieces };
  }
  const outline = bookOutlineOf(
    entries.filter((entry) => !isPassage(entry) || entry.title || entry.markdown),
  );
  const parts = outline.parts.map(({ key, pieces, chapters }) => ({
    ...headed(
      pieces.find(({ kind }) => kind === "part"),
      defaultPartHeading(key, translate),
    ),
    key,
    entries: pieces,
    chapters: chapters.map((chapter) => chapterOf(key, chapter.key, chapter.pieces)),
  }));
  const chapters = parts.flatMap((part) => part.chapters);
  const rules = chapters.flatMap((chapter) => chapter.entries.filter(({ rule }) => rule));
  return { front: outline.front, parts, chapters, rules };
}

const arranged = new LRUCache<string, BookContents>({ max: 40 });

/** The book by Part and chapter. Two small queries, unless the book has changed. */
export async function readContents(context: Context, query: unknown = {}): Promise<BookContents> {
  const { on: asked, lang = "en" } = checkInput(ruleQuery, query);
  const [book, on] = await Promise.all([
    loadBook(context),
    asked ?? now(context.database).then(dateOf),
  ]);
  const stamp = `${book.stamp} ${on} ${lang}`;
  const known = arranged.get(stamp);
  if (known) return known;
  const contents = { stamp, on, ...arrange(await entriesOf(context, book, on, lang), lang) };
  arranged.set(stamp, contents);
  return contents;
}
