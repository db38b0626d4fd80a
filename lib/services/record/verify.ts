import type { Note } from "../../messages/translator";
import { demand } from "../../procedure/roles";
import { hashOfEntry, headSetting } from "../../store/audit";
import type { Transaction } from "../../store/database";
import { Prisma } from "../../store/generated/client";
import type { Context } from "../context";

export interface Claims {
  /** A receipt, and the hash printed on it. */
  readonly receipt?: string;
  readonly hash?: string;
  /** The last hash of an earlier check, kept outside the store. */
  readonly head?: string;
}

export interface Verification {
  readonly entries: number;
  readonly rows: number;
  readonly head: string;
  readonly faults: readonly Note[];
  readonly submission?: { readonly receivedAt: Date; readonly hash: string };
}

const batchSize = 2000;

/** Walks the chain, and gathers the seals of the rows that should exist. */
async function readChain(
  transaction: Transaction,
  earlierHead?: string,
): Promise<Omit<Verification, "rows"> & { sealed: Set<string> }> {
  const faults: Note[] = [];
  const sealed = new Set<string>();
  let [entries, head, hasEarlierHead] = [0, "", false];
  for (let more = true; more;) {
    const batch = await transaction.auditEntry.findMany({
      where: { number: { gt: entries } },
      orderBy: { number: "asc" },
      take: batchSize,
    });
    for (const entry of batch) {
      if (entry.number !== entries + 1)
        faults.push({ key: "record.entryRemoved", values: { number: entries + 1 } });
      else if (hashOfEntry(head, entry) !== entry.hash)
        faults.push({ key: "record.entryAltered", values: { number: entry.number } });
      for (const seal of entry.seals) {
        if (seal.startsWith("+")) sealed.add(seal.slice(1));
        else sealed.delete(seal.slice(1));
      }
      [entries, head] = [entry.number, entry.hash];
      hasEarlierHead ||= head === earlierHead;
    }
    more = batch.length === batchSize;
  }
  const expected = await transaction.setting.findUnique({ where: { name: headSetting } });
  if ((expected?.value ?? "0 ") !== `${entries} ${head}`)
    faults.push({ key: "record.tailRemoved", values: { number: entries } });
  if (earlierHead && !hasEarlierHead) faults.push({ key: "record.rewritten" });
  return { entries, head, faults, sealed };
}

/** The tables come from the seals too, so that dropping a trigger hides nothing. */
async function storedSeals(
  transaction: Transaction,
  sealed: ReadonlySet<string>,
): Promise<Set<string>> {
  const named = [...new Set([...sealed].map((seal) => seal.split(" ")[1]))];
  const tables = await transaction.$queryRaw<{ name: string; quoted: string }[]>`
    SELECT relname::text AS name, quote_ident(relname) AS quoted FROM pg_class
    WHERE relkind = 'r' AND pg_table_is_visible(oid)
      AND (relname = ANY(${named}::text[]) OR oid IN (SELECT tgrelid FROM pg_trigger WHERE tgname IN ('seal', 'refuse_once_published')))`;
  const published = Prisma.sql`IN (SELECT id FROM "Circular" WHERE "publishedAt" IS NOT NULL)`;
  const conditions = new Map([
    ["Circular", Prisma.sql`WHERE id ${published}`],
    ["CircularText", Prisma.sql`WHERE "circularId" ${published}`],
  ]);
  const stored = new Set<string>();
  for (const { name, quoted } of tables) {
    const rows = await transaction.$queryRaw<{ seal: string }[]>`
      SELECT seal_of(${name}, stored) AS seal FROM ${Prisma.raw(quoted)} stored ${conditions.get(name) ?? Prisma.empty}`;
    for (const { seal } of rows) stored.add(seal);
  }
  return stored;
}

function rowFaults(sealed: ReadonlySet<string>, stored: ReadonlySet<string>): Note[] {
  const namesIn = (seals: ReadonlySet<string>, others: ReadonlySet<string>): Set<string> =>
    new Set(
      [...seals]
        .filter((seal) => !others.has(seal))
        .map((seal) => seal.slice(seal.indexOf(" ") + 1)),
    );
  const [lost, strange] = [namesIn(sealed, stored), namesIn(stored, sealed)];
  return [...new Set([...lost, ...strange])].map((row) => ({
    key: !strange.has(row)
      ? "record.rowRemoved"
      : lost.has(row)
        ? "record.rowAltered"
        : "record.rowAdded",
    values: { row },
  }));
}

/** A meeting's row has no seal, but the erratum that last gave its dates has. */
async function meetingFaults(transaction: Transaction): Promise<Note[]> {
  const altered = await transaction.$queryRaw<{ number: number }[]>`
    SELECT DISTINCT meeting.number FROM "Meeting" meeting JOIN (
      SELECT DISTINCT ON ("meetingNumber", fact->>'name') "meetingNumber", fact
      FROM "Erratum", jsonb_array_elements(facts) AS fact WHERE kind = 'meeting'
      ORDER BY "meetingNumber", fact->>'name', number DESC) latest ON "meetingNumber" = meeting.number
    WHERE to_jsonb(meeting)->(fact->>'name') <> fact->'after'`;
  return altered.map(({ number }) => ({ key: "errata.meetingAltered", values: { number } }));
}

/** Checks the audit chain, and every permanent row against its seal, as they stand at one instant. */
export async function verifyRecord(
  { database, actor }: Context,
  claims: Claims = {},
): Promise<Verification> {
  demand(actor, "audit");
  const check = async (transaction: Transaction): Promise<Verification> => {
    const { sealed, ...chain } = await readChain(transaction, claims.head?.toLowerCase());
    const stored = await storedSeals(transaction, sealed);
    const faults = [
      ...chain.faults,
      ...rowFaults(sealed, stored),
      ...(await meetingFaults(transaction)),
    ];
    const { receipt, hash } = claims;
    if (!receipt) return { ...chain, rows: stored.size, faults };
    const submission = await transaction.submission.findUnique({
      where: { receipt },
      select: { receivedAt: true, hash: true },
    });
    if (!submission) faults.push({ key: "submissions.unknown", values: { receipt } });
    else if (hash && hash.toLowerCase() !== submission.hash)
      faults.push({ key: "record.otherHash", values: { receipt } });
    return { ...chain, rows: stored.size, faults, submission: submission ?? undefined };
  };
  return database.$transaction(check, {
    isolationLevel: "RepeatableRead",
    maxWait: 30_000,
    timeout: 3_600_000,
  });
}
