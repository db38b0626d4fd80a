import { dateOf } from "../../procedure/calendar";
import { versionOn } from "../../procedure/in-force";
import { now } from "../../store/clock";
import type { Language } from "../../text/language";
import { compareRuleIds } from "../../text/rule-id";
import type { Context } from "../context";
import { checkInput } from "../input";
import { chooseText } from "../texts/choose-language";
import { ruleQuery } from "./read";
import { visibleTo } from "./versions";

export interface RuleSummary {
  readonly rule: string;
  readonly title: string;
  readonly language: Language;
  /** "future": decided, and not applying yet on the date asked for. */
  readonly status: "in-force" | "suppressed" | "future";
  readonly appliesFrom: string | null;
  readonly reconstructed: boolean;
}

export async function listRules(
  { database, actor }: Context,
  query: unknown = {},
): Promise<{ on: string; rules: RuleSummary[] }> {
  const { on = dateOf(await now(database)), lang } = checkInput(ruleQuery, query);
  const versions = await database.version.findMany({
    where: visibleTo(actor),
    select: { id: true, rule: true, number: true, appliesFrom: true },
    orderBy: { number: "asc" },
  });
  const byRule = new Map<string, typeof versions>();
  for (const version of versions) {
    byRule.set(version.rule, [...(byRule.get(version.rule) ?? []), version]);
  }
  const shown = await database.version.findMany({
    where: { id: { in: [...byRule.values()].map((all) => (versionOn(all, on) ?? all[0]).id) } },
    omit: { provisionIds: true },
    include: { texts: { select: { language: true, title: true } } },
  });
  const rules = shown.map((version): RuleSummary => {
    const { title, language } = chooseText(version.texts, lang);
    const status = version.suppressed ? "suppressed" : "in-force";
    return {
      rule: version.rule,
      title,
      language,
      status: versionOn([version], on) ? status : "future",
      appliesFrom: version.appliesFrom,
      reconstructed: version.reconstructedFromId !== null,
    };
  });
  return { on, rules: rules.sort((first, second) => compareRuleIds(first.rule, second.rule)) };
}
