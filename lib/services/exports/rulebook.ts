import { treeOf } from "../../drafting/parsed";
import { exportLocaleOf, newPublication, notices } from "../../formats/export-locale";
import type { Part, Publication } from "../../formats/publication";
import { formatDate } from "../../messages/dates";
import { isPassage } from "../../text/book-order";
import { chooseText } from "../../text/language";
import type { Context } from "../context";
import { readContents, type ShownEntry } from "../rules/contents";
import type { ExportQuery } from "./kinds";
import { ruleParts, rulesInForce } from "./rules";

/** The Rules in force on a date, with the front matter, headings and notes that stand round them. */
export async function bookPublication(context: Context, query: ExportQuery): Promise<Publication> {
  const texts = await rulesInForce(context, query);
  const exportLocale = exportLocaleOf(chooseText(texts, query.lang).language);
  const { translate, locale } = exportLocale;
  const contents = await readContents(context, { on: texts[0].on, lang: exportLocale.language });
  const inForce = new Map(texts.map((text) => [text.rule, text]));

  function entryParts(entry: ShownEntry): Part[] {
    const { kind, id, title, markdown, language } = entry;
    const rule = inForce.get(id);
    if (rule) return ruleParts(rule, exportLocale, query.lang ?? exportLocale.language);
    const hasHeading = title && isPassage(entry);
    const parts: Part[] = [];
    if (hasHeading) parts.push({ type: "heading", level: kind === "front" ? 2 : 3, text: title });
    if (markdown) parts.push({ type: "text", tree: treeOf(markdown), language });
    return parts;
  }

  const front = contents.front.flatMap(entryParts);
  const printed = contents.parts.flatMap((part) => {
    const chapters = part.chapters.flatMap(({ key, title, entries }): Part[] => {
      const parts = entries.flatMap(entryParts);
      const isRuleTitle = entries.some(({ id, title: own }) => id === key && own === title);
      if (parts.length === 0 || isRuleTitle) return parts;
      return [{ type: "heading", level: 3, text: title }, ...parts];
    });
    const parts = [...part.entries.flatMap(entryParts), ...chapters];
    return parts.length > 0 ? { text: part.title, parts } : [];
  });
  const body = printed.flatMap(({ text, parts }, index): Part[] => [
    { type: "heading", level: 2, text, newPage: index > 0 || front.length > 0 },
    ...parts,
  ]);
  const title = translate("exports.rulebook");
  const on = translate("rules.textOn", { date: formatDate(texts[0].on, locale) });
  return newPublication(exportLocale, texts[0].on, {
    title,
    runningHead: `${title} · ${on}`,
    parts: [{ type: "heading", level: 1, text: title }, ...notices(on), ...front, ...body],
  });
}
