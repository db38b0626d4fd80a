import { changesAfter, versionOn } from "../procedure/in-force";
import { compareRuleIds } from "../text/rule-id";
import type { Context } from "./context";
import { visibleTo } from "./version";

interface Dated {
  readonly id: string;
  readonly number: number;
  readonly appliesFrom: string | null;
}

/** A Rule's versions, and what follows from them for any date. */
export interface RuleTimeline {
  readonly rule: string;
  readonly first: Dated;
  readonly on: (date: string) => Dated | undefined;
  readonly changesAfter: (date: string) => string[];
}

/** One for each Rule, in the order of the Regulations. */
export async function timelines({ database, actor }: Context): Promise<RuleTimeline[]> {
  const versions = await database.version.findMany({
    where: visibleTo(actor),
    select: { id: true, rule: true, number: true, appliesFrom: true },
    orderBy: { number: "asc" },
  });
  const byRule = new Map<string, Dated[]>();
  for (const version of versions)
    if (!byRule.get(version.rule)?.push(version)) byRule.set(version.rule, [version]);
  return [...byRule]
    .sort(([first], [second]) => compareRuleIds(first, second))
    .map(([rule, all]) => ({
      rule,
      first: all[0],
      on: (date) => versionOn(all, date),
      changesAfter: (date) => changesAfter(all, date),
    }));
}
