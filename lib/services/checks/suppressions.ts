import type { Transaction } from "../../store/database";
import type { Prisma } from "../../store/generated/client";

/** The Rules whose latest version meets a condition, counting those decided by some time. */
export async function rulesWhoseLatest(
  database: Transaction,
  where: Prisma.VersionWhereInput,
  by?: Date,
): Promise<string[]> {
  const decided = { decidedAt: by && { lte: by } };
  const matching = await database.version.findMany({
    where: { ...where, ...decided },
    select: { rule: true, number: true },
  });
  const latest = await database.version.groupBy({
    by: "rule",
    where: { rule: { in: matching.map(({ rule }) => rule) }, ...decided },
    _max: { number: true },
  });
  const numbers = new Map(latest.map(({ rule, _max }) => [rule, _max.number]));
  return matching
    .filter(({ rule, number }) => numbers.get(rule) === number)
    .map(({ rule }) => rule);
}

export function suppressedRules(database: Transaction, by?: Date): Promise<string[]> {
  return rulesWhoseLatest(database, { suppressed: true }, by);
}
