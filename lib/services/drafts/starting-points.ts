import { demand } from "../../procedure/roles";
import { compareRuleIds } from "../../text/rule-id";
import type { Context } from "../context";
import { chooseText } from "../texts/choose-language";

/** The Rules that a draft can revise, those that do not apply yet included. */
export async function listStartingPoints(
  { database, actor }: Context,
  language: string,
): Promise<{ rule: string; title: string }[]> {
  demand(actor, "draft");
  const versions = await database.version.findMany({
    select: { rule: true, suppressed: true, texts: { select: { language: true, title: true } } },
    orderBy: { number: "desc" },
    distinct: "rule",
  });
  return versions
    .filter(({ suppressed }) => !suppressed)
    .map(({ rule, texts }) => ({ rule, title: chooseText(texts, language).title }))
    .sort((first, second) => compareRuleIds(first.rule, second.rule));
}
