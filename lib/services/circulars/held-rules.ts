import { treeOf } from "../../drafting/parsed";
import type { CircularReading, RevisionReading } from "../../import/circular/reading";
import { captionOf, tableIn } from "../../import/circular/table-excerpts";
import { latestVersion, rulesWhoseLatest } from "../../records/version";
import type { Transaction } from "../../store/database";
import { placeInBook } from "../../text/book-place";
import { ruleNaming, sameRule } from "../../text/rule-covering";

/** A Rule may hold a table whose number is not made from its own. */
async function ruleWithTable(
  database: Transaction,
  id: string,
  held: readonly string[],
): Promise<string | undefined> {
  const table = tableIn(id);
  if (!table) return undefined;
  const { chapter } = placeInBook(id);
  for (const rule of held.filter((each) => placeInBook(each).chapter === chapter)) {
    const texts = (await latestVersion(database, rule))?.texts ?? [];
    const blocks = texts.flatMap(({ markdown }) => treeOf(markdown).blocks);
    if (blocks.some((block) => captionOf(block) === table)) return rule;
  }
  return undefined;
}

/** To add or suppress a Rule on No. 9.29 is not to add or suppress the one on three numbers. */
function ruleMeant({ rule, marker }: RevisionReading, held: readonly string[]): string | undefined {
  return marker === "ADD" || marker === "SUP" ? sameRule(rule, held) : ruleNaming(rule, held);
}

/** For each revision, the id under which the store has its Rule, or else the printed one. */
export async function storedIdsFor(
  database: Transaction,
  { revisions }: CircularReading,
): Promise<string[]> {
  const held = await rulesWhoseLatest(database, {});
  const ids = revisions.map(({ rule }) => rule);
  for (const [at, revision] of revisions.entries()) {
    const found = ruleMeant(revision, held) ?? (await ruleWithTable(database, revision.rule, held));
    if (found && !ids.includes(found)) ids[at] = found;
  }
  return ids;
}
