import { treeOf } from "../../drafting/parsed";
import { withTags } from "../../formats/change-tags";
import {
  caveats,
  type ExportLocale,
  exportLocaleOf,
  newPublication,
  notices,
  otherLanguage,
} from "../../formats/export-locale";
import type { Part, Publication } from "../../formats/publication";
import { formatDate } from "../../messages/dates";
import { Refusal } from "../../messages/refusal";
import { joinFrontMatter } from "../../text/front-matter";
import { provisionsOf } from "../../text/provisions";
import type { Tree } from "../../text/tree";
import type { Context } from "../context";
import { tagsOf, wholeRuleKey } from "../rules/history";
import { listRules } from "../rules/list";
import { readRule, type RuleText } from "../rules/read";
import type { ExportQuery } from "./kinds";

function versionName({ version }: RuleText, { locale, translate }: ExportLocale): string {
  if (!version.appliesFrom) return translate("rules.undated");
  const key = version.suppressed ? "rules.status.suppressed" : "rules.status.future";
  return translate(key, { date: formatDate(version.appliesFrom, locale) });
}

/** What a reader must know before trusting the text. */
export function ruleCaveats(text: RuleText, { translate }: ExportLocale): string[] {
  const { notice, version, status, markdown } = text;
  return [
    notice,
    version.unverified && translate("document.unverified"),
    version.reconstructed && translate("rules.reconstructed"),
    version.erratumNumber && translate("errata.correctedBy", { number: version.erratumNumber }),
    status === "in-force" && !markdown && translate("rules.noText"),
  ].flatMap((caveat) => caveat || []);
}

function taggedText({ markdown, status, history, version, provisionIds }: RuleText): Tree {
  const tree = treeOf(status === "suppressed" ? "" : markdown);
  const tags = tagsOf(history, version);
  const provisions = provisionsOf(tree);
  return withTags(tree, (index) => tags.get(provisionIds[provisions[index].address]));
}

export function ruleParts(
  text: RuleText,
  exportLocale: ExportLocale,
  wanted = text.language,
): Part[] {
  const { rule, title, language } = text;
  return [
    { type: "rule", name: rule, title: title || undefined },
    ...notices(
      versionName(text, exportLocale),
      tagsOf(text.history, text.version).get(wholeRuleKey),
    ),
    ...caveats(otherLanguage(wanted, language, exportLocale), ...ruleCaveats(text, exportLocale)),
    { type: "text", tree: taggedText(text), language },
  ];
}

export function rulePublication(text: RuleText, { lang, version }: ExportQuery): Publication {
  const exportLocale = exportLocaleOf(text.language);
  const { translate, locale } = exportLocale;
  const title = translate("terms.rule", { rule: text.rule });
  const on =
    version === undefined ? [translate("rules.textOn", { date: formatDate(text.on, locale) })] : [];
  return newPublication(exportLocale, text.version.decidedAt, {
    title,
    runningHead: [translate("exports.rulebook"), title, ...on].join(" · "),
    parts: ruleParts(text, exportLocale, lang),
  });
}

/** As a file of the rulebook's folder has it, so that the body is the text and nothing else. */
export function ruleMarkdown(text: RuleText): string {
  const { rule, title, language, status, markdown } = text;
  const notice = ruleCaveats(text, exportLocaleOf(language)).join(" ");
  const suppressed = status === "suppressed" || undefined;
  const fields = {
    rule,
    language,
    title: title || undefined,
    notice: notice || undefined,
    suppressed,
  };
  return joinFrontMatter({ fields, body: suppressed ? "" : markdown });
}

/** The Rules in force on a date, in the book's order. */
export async function rulesInForce(context: Context, query: ExportQuery): Promise<RuleText[]> {
  const { on, rules } = await listRules(context, query);
  const texts: RuleText[] = [];
  for (const { rule, status } of rules) {
    if (status === "in-force") texts.push(await readRule(context, rule, { on, lang: query.lang }));
  }
  if (texts.length === 0) throw new Refusal("not-found", "exports.emptyRulebook", { date: on });
  return texts;
}
