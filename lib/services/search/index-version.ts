import { dateOf } from "../../procedure/calendar";
import { notReplaced } from "../../records/erratum";
import { parseRow } from "../../records/json";
import type { VersionWithTexts } from "../../records/version";
import { now } from "../../store/clock";
import type { Transaction } from "../../store/database";
import { addEntries, type NewEntry } from "./entries";

type RuleSource = Readonly<Record<"sourceId" | "rule" | "language" | "title" | "markdown", string>>;

function entryOf({ sourceId, rule, language, title, markdown }: RuleSource): NewEntry {
  const text = { names: [rule, title], parts: [{ markdown }] };
  return { kind: "rule", sourceId, language, rule, title, ...text };
}

/** Keeps only the texts that apply today or later, so that history does not slow a search. */
export async function indexVersion(
  transaction: Transaction,
  version: VersionWithTexts,
): Promise<void> {
  const { id: sourceId, rule, appliesFrom, reconstructedFromId: circularId } = version;
  const today = dateOf(await now(transaction));
  await transaction.$executeRaw`
    UPDATE "SearchEntry" SET "appliesUntil" = least("appliesUntil", ${appliesFrom ?? ""})
    WHERE kind = 'rule' AND rule = ${rule}`;
  await transaction.$executeRaw`
    DELETE FROM "SearchEntry"
    WHERE kind = 'rule' AND rule = ${rule} AND "appliesUntil" <= greatest("appliesFrom", ${today})`;
  const entries = version.texts.map((text) => ({
    ...entryOf({ ...text, sourceId, rule }),
    circularId,
    appliesFrom,
  }));
  await addEntries(transaction, entries, { inPlace: true });
}

/** Reads the words of versions afresh, for entries that an earlier release made. Their dates stay. */
export async function refreshVersions(transaction: Transaction, ids: string[]): Promise<void> {
  const texts = await transaction.$queryRaw<RuleSource[]>`
    SELECT "sourceId", rule, entry.language, text.title, markdown FROM "SearchEntry" entry
    JOIN "VersionText" text ON ("versionId", text.language) = ("sourceId", entry.language)
    WHERE kind = 'rule' AND "sourceId" = ANY(${ids}::text[]) FOR UPDATE OF entry`;
  await addEntries(transaction, texts.map(entryOf));
}

/** For a Rule whose history an erratum has changed, which may bring an earlier text back. */
export async function indexRuleAgain(transaction: Transaction, rule: string): Promise<void> {
  await transaction.searchEntry.deleteMany({ where: { kind: "rule", rule } });
  const versions = await transaction.version.findMany({
    where: { rule, ...notReplaced },
    orderBy: { number: "asc" },
    include: { texts: true },
  });
  for (const version of versions) await indexVersion(transaction, parseRow(version));
}
