import { LRUCache } from "lru-cache";
import type { ProvisionIds } from "../redline/identity";
import type { Transaction } from "../store/database";
import type { Revision, RevisionText } from "../store/generated/client";

type Frozen = Revision & { readonly texts: readonly RevisionText[] };

/** A revision never changes, so nothing here goes stale. Sized in characters of Markdown. */
const cache = new LRUCache<string, Frozen>({
  maxSize: 16_000_000,
  sizeCalculation: ({ texts }) => texts.reduce((size, { marked }) => size + 2 * marked.length, 1),
});

export async function frozenRevision(database: Transaction, id: string): Promise<Frozen> {
  const frozen =
    cache.get(id) ??
    (await database.revision.findUniqueOrThrow({ where: { id }, include: { texts: true } }));
  cache.set(id, frozen);
  return frozen;
}

export function addressesById({ provisionIds }: Revision): Map<string | null, string> {
  const ids = Object.entries(provisionIds as ProvisionIds);
  return new Map(ids.map(([address, id]) => [id, address]));
}
