import { demand } from "../../procedure/roles";
import { compareRuleIds } from "../../text/rule-id";
import type { Context } from "../context";

export interface DraftSummary {
  readonly id: string;
  readonly rule: string;
  readonly title: string;
  readonly savedAt: Date;
  readonly savedBy: string;
  readonly circular?: { readonly id: string; readonly number: string };
}

/** The drafts that have not been circulated yet. */
export async function listDrafts({ database, actor }: Context): Promise<DraftSummary[]> {
  demand(actor, "draft");
  const drafts = await database.draft.findMany({
    where: { revision: null },
    select: {
      id: true,
      rule: true,
      circular: { select: { id: true, number: true } },
      saves: {
        select: { title: true, savedAt: true, savedBy: true },
        orderBy: { number: "desc" },
        take: 1,
      },
    },
  });
  return drafts
    .map(({ id, rule, circular, saves }) => ({
      id,
      rule,
      circular: circular ?? undefined,
      ...saves[0],
    }))
    .sort((first, second) => compareRuleIds(first.rule, second.rule));
}
