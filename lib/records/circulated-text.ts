import { LRUCache } from "lru-cache";
import { storedRedlineOf } from "../drafting/parsed";
import { type Place, placesOf } from "../redline/identity";
import type { Redline } from "../redline/redline";
import { resolveRedline } from "../redline/resolve";
import type { Transaction } from "../store/database";
import type { Language } from "../text/language";
import type { Tree } from "../text/tree";
import { addressesById, frozenRevision } from "./revision";

/** A revision in one language, ready for comments to be placed on it. */
export interface CirculatedText {
  readonly language: Language;
  readonly title: string;
  readonly markdown: string;
  readonly redline: Redline;
  readonly inForce: Tree;
  readonly proposed: Tree;
  readonly places: readonly Place[];
  /** The entry of the redline at each address. */
  readonly entries: ReadonlyMap<string, number>;
  /** The address of each provision's id, by which a comment made before a corrigendum is placed. */
  readonly addresses: ReadonlyMap<string | null, string>;
}

/** A revision never changes, so nothing here goes stale. Sized in characters of Markdown. */
const cache = new LRUCache<string, CirculatedText[]>({ maxSize: 8_000_000 });

export async function circulatedTexts(
  database: Transaction,
  revisionId: string,
): Promise<CirculatedText[]> {
  const known = cache.get(revisionId);
  if (known) return known;
  const frozen = await frozenRevision(database, revisionId);
  const rows = frozen.texts.toSorted((one, other) => one.language.localeCompare(other.language));
  const addresses = addressesById(frozen);
  const texts = rows.map(({ language, title, markdown, marked }) => {
    const redline = storedRedlineOf(marked);
    const places = placesOf(redline);
    return {
      language,
      title,
      markdown,
      redline,
      inForce: resolveRedline(redline, "reject"),
      proposed: resolveRedline(redline, "accept"),
      places,
      addresses,
      entries: new Map(
        places.flatMap(({ addresses }, index) =>
          addresses.map((address) => [address, index] as const),
        ),
      ),
    };
  });
  cache.set(revisionId, texts, {
    size: rows.reduce((size, { marked }) => size + marked.length, 1),
  });
  return texts;
}
