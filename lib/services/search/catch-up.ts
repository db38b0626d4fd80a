import type { Database, Transaction } from "../../store/database";
import { lock } from "../../store/lock";
import { indexBoardWork } from "./index-board";
import { indexAnnouncements, indexRevisions } from "./index-circulars";
import { indexComments, indexRuleComments } from "./index-comments";
import { refreshVersions } from "./index-version";

interface Indexer {
  /** As many as the main thread can load and store without keeping other requests waiting. */
  readonly batchSize: number;
  readonly index: (transaction: Transaction, ids: string[]) => Promise<void>;
}

/** By the kind that a trigger writes in the backlog. */
const indexers: Readonly<Record<string, Indexer>> = {
  version: { batchSize: 20, index: refreshVersions },
  revision: { batchSize: 10, index: indexRevisions },
  announcement: { batchSize: 20, index: indexAnnouncements },
  comment: { batchSize: 200, index: indexComments },
  ruleComment: { batchSize: 200, index: indexRuleComments },
  board: { batchSize: 200, index: indexBoardWork },
};

async function indexBatch(transaction: Transaction, kind: string, ids: string[]): Promise<void> {
  await lock(transaction, "search");
  // Another server may have taken some of them meanwhile.
  const taken = await transaction.$queryRaw<{ sourceId: string }[]>`
    DELETE FROM "SearchBacklog" WHERE id = ANY(${ids}::text[]) RETURNING "sourceId"`;
  await indexers[kind].index(transaction, [...new Set(taken.map(({ sourceId }) => sourceId))]);
}

/** Only what is listed now, so that it ends even while submissions pour in. */
async function indexBacklog(database: Database): Promise<void> {
  const backlog = await database.$queryRaw<{ kind: string; ids: string[] }[]>`
    SELECT kind, array_agg(id ORDER BY "sourceId") AS ids FROM "SearchBacklog" GROUP BY kind`;
  for (const { kind, ids } of backlog) {
    const { batchSize } = indexers[kind];
    for (let start = 0; start < ids.length; start += batchSize) {
      await database.$transaction(
        (transaction) => indexBatch(transaction, kind, ids.slice(start, start + batchSize)),
        { maxWait: 30_000, timeout: 120_000 },
      );
    }
  }
}

const lastTurn = new WeakMap<Database, Promise<unknown>>();

/**
 * Indexing waits for the next search, so that it never slows a submission at the deadline. Searches
 * take turns here and not at the lock, where each would hold a connection that a submission needs.
 */
export async function catchUp(database: Database): Promise<void> {
  const listed = await database.$queryRaw<unknown[]>`SELECT id FROM "SearchBacklog" LIMIT 1`;
  if (listed.length === 0) return;
  const turn = Promise.allSettled([lastTurn.get(database)]).then(() => indexBacklog(database));
  lastTurn.set(database, turn);
  await turn;
}
