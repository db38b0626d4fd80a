import { Refusal } from "../../messages/refusal";
import { dateOf } from "../../procedure/calendar";
import { versionOn } from "../../procedure/in-force";
import type { ProvisionIds } from "../../redline/identity";
import { now } from "../../store/clock";
import { type Language, languages, preferenceFor } from "../../text/language";
import type { Context } from "../context";
import { checkInput, ruleTextQuery } from "../input";
import { numbered, ruleHistory, type VersionSummary } from "./history";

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

interface StoredText extends Pick<RuleText, "language" | "title" | "markdown" | "provisionIds"> {
  readonly notice: string | null;
  readonly available: readonly string[];
}

/** The text that applies on a date: today, unless `on` names another, or `version` a version. */
export async function readRule(
  context: Context,
  rule: string,
  query: unknown = {},
): Promise<RuleText> {
  const { database } = context;
  const { on: asked, lang, version: number } = checkInput(ruleTextQuery, query);
  const on = asked ?? dateOf(await now(database));
  const history = await ruleHistory(context, rule);
  const version = number === undefined ? versionOn(history, on) : numbered(history, rule, number);
  if (!version) {
    const from = history.map(({ appliesFrom }) => appliesFrom ?? "").sort()[0];
    throw new Refusal("not-found", "rules.notYet", { rule, on, from });
  }
  const [{ provisionIds, available, ...text }] = await database.$queryRaw<[StoredText]>`
    SELECT language, title, notice, markdown, "provisionIds", array_agg(language) OVER () AS available
    FROM "VersionText" JOIN "Version" ON id = "versionId" WHERE id = ${version.id}
    ORDER BY array_position(${preferenceFor(lang)}::text[], language) LIMIT 1`;
  return {
    rule,
    // A version asked for by its number may be one that does not apply today.
    on: asked ?? (version === versionOn(history, on) ? on : (version.appliesFrom ?? on)),
    status: version.suppressed ? "suppressed" : "in-force",
    title: text.title,
    notice: text.notice ?? undefined,
    language: text.language,
    languages: languages.filter((language) => available.includes(language)),
    markdown: text.markdown,
    provisionIds,
    version,
    history,
  };
}
