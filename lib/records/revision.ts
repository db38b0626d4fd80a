import { LRUCache } from "lru-cache";
import type { Transaction } from "../store/database";
import type { Revision, RevisionText } from "../store/generated/client";
import { type Parsed, parseRow } from "./json";

type Frozen = Parsed<Revision> & { readonly texts: readonly Parsed<RevisionText>[] };

/** A revision never changes, so nothing here goes stale. Sized in characters of Markdown. */
const cache = new LRUCache<string, Frozen>({
  maxSize: 16_000_000,
  sizeCalculation: ({ texts }) => texts.reduce((size, { marked }) => size + 2 * marked.length, 1),
});

export async function frozenRevision(database: Transaction, id: string): Promise<Frozen> {
  const known = cache.get(id);
  if (known) return known;
  const row = await database.revision.findUniqueOrThrow({
    where: { id },
    include: { texts: true },
  });
  const frozen = { ...parseRow(row), texts: row.texts.map(parseRow) };
  cache.set(id, frozen);
  return frozen;
}

export function addressesById({ provisionIds }: Frozen): Map<string | null, string> {
  return new Map(Object.entries(provisionIds).map(([address, id]) => [id, address]));
}
