import { dateOf } from "../../procedure/calendar";
import { notReplaced } from "../../records/erratum";
import { parseRow } from "../../records/json";
import type { VersionWithTexts } from "../../records/version";
import { now } from "../../store/clock";
import type { Transaction } from "../../store/database";
import { addEntries, linesOf } from "./entries";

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
  await addEntries(
    transaction,
    version.texts.map(({ language, title, markdown }) => {
      return {
        kind: "rule",
        sourceId,
        language,
        rule,
        circularId,
        appliesFrom,
        title,
        lines: linesOf(markdown),
      };
    }),
  );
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
