import { versionOn } from "../../procedure/in-force";
import { storedOrder, storeOrder } from "../../records/book";
import { notReplaced } from "../../records/erratum";
import type { Transaction } from "../../store/database";
import type { BookText } from "../../store/generated/client";
import { type BookEntry, entryKey, isPassage, withFile } from "../../text/book-order";
import type { ChosenBook, ChosenEntry } from "./choose-rules";

function readsAs(text: BookText | undefined, { title, markdown }: ChosenEntry): boolean {
  return text?.title === title && text.markdown === markdown;
}

/** The cover of a file with a few Rules must not take the place of the book's own introduction. */
export async function takesFront(database: Transaction, book: ChosenBook): Promise<boolean> {
  const held = await database.bookText.findMany({ where: { kind: "front" } });
  const front = book.entries.filter(({ kind }) => kind === "front");
  const isKnown = front.every((entry) => held.some((text) => readsAs(text, entry)));
  if (held.length === 0 || isKnown) return true;
  const rules = await database.version.groupBy({ by: "rule", where: notReplaced });
  return book.rules.length * 2 > rules.length;
}

/** A note is named after what it follows, so one that now follows a new Rule is known by its words. */
function underHeldName(
  entry: ChosenEntry,
  order: readonly BookEntry[],
  texts: readonly BookText[],
): ChosenEntry {
  if (entry.kind !== "note") return entry;
  const names = order
    .filter(({ kind, chapter }) => kind === entry.kind && chapter === entry.chapter)
    .map(({ name }) => name)
    .filter((name) => texts.some((text) => text.name === name && readsAs(text, entry)));
  return names.length === 1 ? { ...entry, name: names[0] } : entry;
}

/** A file that has every Rule of a chapter, or of the book, also says which words no longer stand there. */
function emptied(order: readonly BookEntry[], file: readonly ChosenEntry[]): ChosenEntry[] {
  const given = new Set(file.map(entryKey));
  function isWhole(chapter: string): boolean {
    const rules = order.filter(
      (each) => each.kind === "rule" && (!chapter || each.chapter === chapter),
    );
    const opening = chapter ? ["chapter", "heading"] : ["front"];
    const isOpened = file.some((each) => opening.includes(each.kind) && each.chapter === chapter);
    return isOpened && rules.length > 0 && rules.every((rule) => given.has(entryKey(rule)));
  }
  return order
    .filter((entry) => isPassage(entry) && !given.has(entryKey(entry)) && isWhole(entry.chapter))
    .map((entry) => ({ ...entry, title: "", markdown: "" }));
}

/** Stores the order of a file and the words between its Rules. The caller holds `bookLock`. */
export async function addStructure(
  database: Transaction,
  loadId: string,
  { entries: given, language, appliesFrom }: ChosenBook,
): Promise<void> {
  const order = await storedOrder(database);
  const held = await database.bookText.findMany({ where: { language } });
  // Bare Rules may come in any order, and their ids place them better.
  const isBook = given.some(({ kind, part }) => kind !== "rule" && part);
  const entries = given
    .filter(({ kind }) => isBook || kind !== "rule")
    .map((entry) => underHeldName(entry, order, held));
  await storeOrder(database, withFile(order, entries));
  const gone = emptied(order, entries).filter((entry) =>
    held.some((text) => entryKey(text) === entryKey(entry)),
  );
  const distinct = new Map([...entries, ...gone].map((entry) => [entryKey(entry), entry]));
  const data = [...distinct].flatMap(([key, entry]) => {
    const { kind, name, title, markdown } = entry;
    const own = held.filter((text) => entryKey(text) === key);
    const isHeld =
      readsAs(versionOn(own, appliesFrom ?? "9999"), entry) ||
      own.some((text) => text.appliesFrom === appliesFrom && readsAs(text, entry));
    if (kind === "rule" || isHeld) return [];
    return { kind, name, language, number: own.length + 1, appliesFrom, title, markdown, loadId };
  });
  await database.bookText.createMany({ data });
}
