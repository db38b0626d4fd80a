import { type BookPlace, compareInBook, isTitleId, placeInBook, subjectOf } from "./book-place";

export const bookEntryKinds = ["front", "part", "chapter", "heading", "note", "rule"] as const;

/** One thing in the book's order. `part` and `chapter` are empty for what stands before any. */
export interface BookEntry extends BookPlace {
  readonly kind: (typeof bookEntryKinds)[number];
  /** The same in every language. A heading's is its chapter and what it names: `AP30 Art4`. */
  readonly name: string;
}

export function entryKey({ kind, name }: Pick<BookEntry, "kind" | "name">): string {
  return `${kind} ${name}`;
}

/** Front matter, a heading or a note: what is nothing but its words. */
export function isPassage({ kind }: BookEntry): boolean {
  return kind === "front" || kind === "heading" || kind === "note";
}

/** The name of the heading under which a Rule would stand: `AP30 Art4` for `AP30-4.1.3`. */
function headingFor({ name, chapter }: BookEntry): string {
  const [, division, article] =
    /^-(?:((?:An|Res)\d+)|(\d+)\.)/.exec(name.slice(chapter.length)) ?? [];
  return `${chapter} ${division ?? `Art${article}`}`;
}

function endOfChapter(order: readonly BookEntry[], chapter: string): number {
  return order.findLastIndex((entry) => entry.chapter === chapter) + 1;
}

/** A chapter under a title may have been put anywhere, so only numbered ones are landmarks. */
function indexForChapter(order: readonly BookEntry[], chapter: string): number {
  const chapters = [...new Set(order.map((entry) => entry.chapter))].filter(Boolean);
  const follows = (other: string): boolean => compareInBook(other, chapter) > 0;
  const landmark = chapters.findIndex((other) => !isTitleId(other) && follows(other));
  const before = chapters
    .slice(0, landmark < 0 ? undefined : landmark)
    .findLast((other) => !follows(other));
  return before ? endOfChapter(order, before) : 0;
}

function indexForRule(order: readonly BookEntry[], rule: BookEntry): number {
  let start = order.findIndex(({ chapter }) => chapter === rule.chapter);
  if (start < 0) return indexForChapter(order, rule.chapter);
  let span = order.slice(start, endOfChapter(order, rule.chapter));
  const wanted = headingFor(rule);
  const heading = span.findIndex(({ kind, name }) => kind === "heading" && name === wanted);
  if (heading >= 0) {
    const end = span.findIndex(({ kind }, at) => at > heading && kind === "heading");
    span = span.slice(heading + 1, end < 0 ? undefined : end);
    start += heading + 1;
  }
  const previous = span.findLastIndex(
    ({ kind, name }) =>
      kind === "rule" &&
      compareInBook(name, rule.name) < 0 &&
      placeInBook(name).chapter === placeInBook(rule.name).chapter,
  );
  if (previous >= 0) return start + previous + 1;
  const first = span.findIndex(({ kind }) => kind === "rule" || kind === "heading");
  return start + (first < 0 ? span.length : first);
}

const partOrder = new Intl.Collator("en", { numeric: true });

/** Front matter first, then each Part with its own heading and notes before its chapters. */
function byPart(order: readonly BookEntry[]): BookEntry[] {
  return order.toSorted(
    (one, other) =>
      partOrder.compare(one.part, other.part) || Number(!other.chapter) - Number(!one.chapter),
  );
}

/** The order with each of these Rules that it lacks, placed by its id. */
export function withRules(stored: readonly BookEntry[], rules: readonly string[]): BookEntry[] {
  const placed = new Set(stored.map(entryKey));
  const entries = rules
    .filter((name) => !placed.has(entryKey({ kind: "rule", name })))
    .sort(compareInBook)
    .map((name): BookEntry => ({ kind: "rule", name, ...placeInBook(name) }));
  if (stored.length === 0) return byPart(entries);
  const order = [...stored];
  for (const entry of entries) order.splice(indexForRule(order, entry), 0, entry);
  return byPart(order);
}

/** Between its neighbours in the file. Where they leave a choice, a Rule's id settles it. */
function indexInFile(order: readonly BookEntry[], file: readonly BookEntry[], at: number): number {
  const entry = file[at];
  const indexes = new Map(order.map((each, index) => [entryKey(each), index]));
  const placed = (entries: readonly BookEntry[]): number[] =>
    entries
      .flatMap((each) => indexes.get(entryKey(each)) ?? [])
      .filter(
        (index) => order[index].chapter === entry.chapter && order[index].part === entry.part,
      );
  const previous = placed(file.slice(0, at)).at(-1);
  const next = placed(file.slice(at + 1)).at(0);
  if (!entry.chapter) return previous === undefined ? (next ?? 0) : previous + 1;
  const start = order.findIndex(({ chapter }) => chapter === entry.chapter);
  if (start < 0) {
    const isUnknown = isTitleId(entry.chapter) && !subjectOf(entry.chapter);
    const after = isUnknown && at > 0 && file[at - 1].chapter;
    return (after && endOfChapter(order, after)) || indexForChapter(order, entry.chapter);
  }
  const earliest = previous === undefined ? start : previous + 1;
  if (entry.kind === "chapter") return start;
  if (entry.kind === "note") return previous === undefined ? (next ?? start) : earliest;
  if (entry.kind === "heading") return next ?? endOfChapter(order, entry.chapter);
  return Math.max(earliest, Math.min(indexForRule(order, entry), next ?? Infinity));
}

/** The order with what a file brings. What it already holds stays where it is. */
export function withFile(stored: readonly BookEntry[], file: readonly BookEntry[]): BookEntry[] {
  const order = [...stored];
  const placed = new Set(stored.map(entryKey));
  file.forEach((entry, at) => {
    if (!placed.has(entryKey(entry))) order.splice(indexInFile(order, file, at), 0, entry);
    placed.add(entryKey(entry));
  });
  return byPart(order);
}

/** Where staff put a Rule: after an entry, at the start of a chapter, or as a chapter after one. */
export function withRuleMoved(
  order: readonly BookEntry[],
  name: string,
  after: BookEntry,
  asChapter: boolean,
): BookEntry[] {
  const others = order.filter((entry) => entry.kind !== "rule" || entry.name !== name);
  const moved: BookEntry = {
    ...{ kind: "rule", name },
    ...{ part: after.part, chapter: asChapter ? name : after.chapter },
  };
  const anchor = others.findIndex((entry) => entryKey(entry) === entryKey(after));
  const start = others.findIndex(({ chapter }) => chapter === after.chapter);
  const index = asChapter ? endOfChapter(others, after.chapter) : anchor < 0 ? start : anchor + 1;
  return others.toSpliced(index, 0, moved);
}
