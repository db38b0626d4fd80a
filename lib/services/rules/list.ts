import { dateOf } from "../../procedure/calendar";
import type { RuleTimeline } from "../../records/book";
import { timelines } from "../../records/timelines";
import { now } from "../../store/clock";
import { chooseText, type Language } from "../../text/language";
import type { Context } from "../context";
import { checkInput, ruleQuery } from "../input";

export interface RuleSummary {
  readonly rule: string;
  readonly title: string;
  readonly language: Language;
  /** "future": decided, and not applying yet on the date asked for. */
  readonly status: "in-force" | "suppressed" | "future";
  readonly appliesFrom: string | null;
  /** The next date on which another text applies. */
  readonly changesOn?: string;
  readonly reconstructed: boolean;
}

export async function summariseRules(
  { database }: Context,
  all: readonly RuleTimeline[],
  on: string,
  lang?: Language,
): Promise<RuleSummary[]> {
  const shown = await database.version.findMany({
    where: { id: { in: all.map((timeline) => (timeline.on(on) ?? timeline.first).id) } },
    omit: { provisionIds: true, changes: true },
    include: { texts: { select: { language: true, title: true } } },
  });
  const byRule = new Map(shown.map((version) => [version.rule, version]));
  return all.map((timeline): RuleSummary => {
    const { rule, texts, suppressed, appliesFrom, reconstructedFromId } = byRule.get(
      timeline.rule,
    )!;
    const inForce = timeline.on(on) !== undefined;
    return {
      rule,
      ...chooseText(texts, lang),
      status: !inForce ? "future" : suppressed ? "suppressed" : "in-force",
      appliesFrom,
      changesOn: inForce ? timeline.changesAfter(on).at(0) : undefined,
      reconstructed: reconstructedFromId !== null,
    };
  });
}

/** In the book's order. */
export async function listRules(
  context: Context,
  query: unknown = {},
): Promise<{ on: string; rules: RuleSummary[] }> {
  const { on = dateOf(await now(context.database)), lang } = checkInput(ruleQuery, query);
  return { on, rules: await summariseRules(context, await timelines(context), on, lang) };
}
