import { z } from "zod";
import { Refusal } from "../../messages/refusal";
import { dateOf } from "../../procedure/calendar";
import { versionOn } from "../../procedure/in-force";
import type { ProvisionIds } from "../../redline/identity";
import { now } from "../../store/clock";
import type { Language } from "../../text/language";
import type { Context } from "../context";
import { checkInput, dateInput, languageInput } from "../input";
import { chooseText, languagesOf } from "../texts/choose-language";
import { numbered, ruleHistory, type VersionSummary } from "./history";

export const ruleQuery = z.object({ on: dateInput.optional(), lang: languageInput.optional() });

export const ruleTextQuery = ruleQuery.extend({ version: z.coerce.number().int().optional() });

export interface RuleText {
  readonly rule: string;
  readonly on: string;
  readonly status: "in-force" | "suppressed";
  readonly title: string;
  readonly notice?: string;
  /** The language given, which is another when the one asked for is missing. */
  readonly language: Language;
  readonly languages: readonly Language[];
  readonly markdown: string;
  readonly provisionIds: ProvisionIds;
  readonly version: VersionSummary;
  readonly history: readonly VersionSummary[];
}

/** The text that applies on a date: today, unless `on` names another, or `version` a version. */
export async function readRule(
  context: Context,
  rule: string,
  query: unknown = {},
): Promise<RuleText> {
  const { database } = context;
  const {
    on = dateOf(await now(database)),
    lang,
    version: number,
  } = checkInput(ruleTextQuery, query);
  const history = await ruleHistory(context, rule);
  const version = number === undefined ? versionOn(history, on) : numbered(history, rule, number);
  if (!version) {
    const from = history.map(({ appliesFrom }) => appliesFrom ?? "").sort()[0];
    throw new Refusal("not-found", "rules.notYet", { rule, on, from });
  }
  const { provisionIds, texts } = await database.version.findUniqueOrThrow({
    where: { id: version.id },
    select: { provisionIds: true, texts: { select: { language: true } } },
  });
  const { language } = chooseText(texts, lang);
  const text = await database.versionText.findUniqueOrThrow({
    where: { versionId_language: { versionId: version.id, language } },
    omit: { marked: true },
  });
  return {
    rule,
    on,
    status: version.suppressed ? "suppressed" : "in-force",
    title: text.title,
    notice: text.notice ?? undefined,
    language,
    languages: languagesOf(texts),
    markdown: text.markdown,
    provisionIds: provisionIds as ProvisionIds,
    version,
    history,
  };
}
