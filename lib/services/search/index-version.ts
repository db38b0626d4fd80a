import { dateOf } from "../../procedure/calendar";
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
