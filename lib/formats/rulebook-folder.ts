import { Refusal } from "../messages/refusal";
import { isDate } from "../procedure/calendar";
import { splitFrontMatter } from "../text/front-matter";
import { isLanguage, type Language } from "../text/language";
import { checkRuleId } from "../text/rule-id";

export interface RulebookFile {
  /** Below the rulebook's folder, with `/` between its parts. */
  readonly path: string;
  readonly text: string;
}

export interface RulebookVersion {
  readonly rule: string;
  readonly appliesFrom: string | null;
  readonly suppressed: boolean;
  readonly texts: { language: Language; title: string; notice?: string; markdown: string }[];
}

const fileName = /(?:^|\/)([^/]+)\/(\d{4}-\d{2}-\d{2}|undated)\.([a-z]{2})\.md$/i;

function textField(fields: Readonly<Record<string, unknown>>, name: string): string | undefined {
  return typeof fields[name] === "string" ? fields[name] : undefined;
}

/** Reads `RULE/DATE.LANGUAGE.md` files into versions, each Rule's oldest first. */
export function readRulebook(files: readonly RulebookFile[]): RulebookVersion[] {
  const versions = new Map<string, RulebookVersion>();
  for (const { path, text } of files) {
    const [, folder, date, code] = fileName.exec(path) ?? [];
    const language = code?.toLowerCase();
    const appliesFrom = /^\d/.test(date) ? date : null;
    if (!isLanguage(language) || (appliesFrom && !isDate(appliesFrom))) {
      throw new Refusal("invalid", "rules.badFileName", { path });
    }
    const { fields, body } = splitFrontMatter(text);
    const rule = checkRuleId(textField(fields, "rule") ?? folder);
    const suppressed = textField(fields, "suppressed") === "true";
    const key = `${appliesFrom ?? ""} ${rule}`;
    const version = versions.get(key) ?? { rule, appliesFrom, suppressed, texts: [] };
    if (version.texts.some((other) => other.language === language)) {
      throw new Refusal("invalid", "rules.duplicateFile", { path, rule });
    }
    const title = textField(fields, "title") ?? "";
    version.texts.push({ language, title, notice: textField(fields, "notice"), markdown: body });
    versions.set(key, version);
  }
  if (versions.size === 0) throw new Refusal("invalid", "rules.emptyFolder");
  return [...versions].sort(([first], [second]) => (first < second ? -1 : 1)).map(([, it]) => it);
}
