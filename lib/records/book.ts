import { LRUCache } from "lru-cache";
import { changesAfter, versionOn } from "../procedure/in-force";
import { may } from "../procedure/roles";
import type { Transaction } from "../store/database";
import type { BookText } from "../store/generated/client";
import { type BookEntry, withRules } from "../text/book-order";
import type { Context } from "./context";
import { isPublicVersion, isStandingVersion } from "./in-sql";
import { visibleTo } from "./version";

interface Dated {
  readonly id: string;
  readonly number: number;
  readonly appliesFrom: string | null;
}

/** A Rule's versions, and what follows from them for any date. */
export interface RuleTimeline {
  readonly rule: string;
  readonly first: Dated;
  readonly on: (date: string) => Dated | undefined;
  readonly changesAfter: (date: string) => string[];
}

/** The book as one reader may see it, on all dates and in all languages. */
export interface Book {
  /** Differs whenever anything below does, so it can be the key of what is made from the book. */
  readonly stamp: string;
  readonly order: readonly BookEntry[];
  readonly texts: readonly BookText[];
  /** In the book's order. */
  readonly timelines: readonly RuleTimeline[];
}

/** Held by whatever changes the order or the words between Rules, before any Rule's lock. */
export const bookLock = "book";

export function storedOrder(database: Transaction): Promise<BookEntry[]> {
  return database.bookEntry.findMany({ orderBy: { position: "asc" }, omit: { position: true } });
}

/** The caller holds `bookLock`. */
export async function storeOrder(
  database: Transaction,
  order: readonly BookEntry[],
): Promise<void> {
  await database.bookEntry.deleteMany();
  await database.bookEntry.createMany({
    data: order.map(({ kind, name, part, chapter }, position) => {
      return { kind, name, part, chapter, position };
    }),
  });
}

async function stampOf({ database, actor }: Context): Promise<string> {
  const [{ stamp }] = await database.$queryRaw<[{ stamp: string }]>`
    SELECT concat_ws(' ',
      (SELECT sum(hashtextextended(id, 0)) FROM "Version" version
        WHERE ${may(actor, "draft") ? isStandingVersion : isPublicVersion}),
      (SELECT sum(hashtextextended(entry::text, 0)) FROM "BookEntry" entry),
      (SELECT sum(hashtextextended(id, 0)) FROM "BookText")) AS stamp`;
  return stamp;
}

async function readBook({ database, actor }: Context, stamp: string): Promise<Book> {
  const versions = await database.version.findMany({
    where: visibleTo(actor),
    select: { id: true, rule: true, number: true, appliesFrom: true },
    orderBy: { number: "asc" },
  });
  const byRule = new Map<string, Dated[]>();
  for (const version of versions)
    if (!byRule.get(version.rule)?.push(version)) byRule.set(version.rule, [version]);
  const stored = await storedOrder(database);
  const seen = stored.filter(({ kind, name }) => kind !== "rule" || byRule.has(name));
  const order = withRules(seen, [...byRule.keys()]);
  const timelines = order
    .filter(({ kind }) => kind === "rule")
    .map(({ name: rule }): RuleTimeline => {
      const all = byRule.get(rule)!;
      return {
        rule,
        first: all[0],
        on: (date) => versionOn(all, date),
        changesAfter: (date) => changesAfter(all, date),
      };
    });
  return { stamp, order, timelines, texts: await database.bookText.findMany() };
}

const books = new LRUCache<string, Book>({ max: 8 });

/** One small query, unless the book has changed. */
export async function loadBook(context: Context): Promise<Book> {
  const stamp = await stampOf(context);
  const known = books.get(stamp);
  if (known) return known;
  const book = await readBook(context, stamp);
  // What changed while it was being read must not be kept under the earlier stamp.
  const isSteady = (await stampOf(context)) === stamp;
  if (!isSteady) return loadBook(context);
  books.set(stamp, book);
  return book;
}
