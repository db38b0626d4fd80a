import { Refusal } from "../messages/refusal";
import { isDate } from "../procedure/calendar";
import { joinFrontMatter, splitFrontMatter } from "../text/front-matter";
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

const fileName = /(?:^|\/)([^/]+)\/(\d{4}-\d{2}-\d{2}|undated)(?:_(\d{1,4}))?\.([a-z]{2})\.md$/i;

const answers = new Map(Object.entries({ true: true, yes: true, false: false, no: false }));

/** A version with its place among those of its Rule. */
interface Ranked {
  readonly version: RulebookVersion;
  /** The `version` field: its place in the order of decision. */
  readonly order: number;
  /** Its date, and its place among those of that date. */
  readonly name: string;
}

/** Front matter that cannot be read would otherwise pass for the start of the legal text. */
function fieldsOf({ path, text }: RulebookFile): { fields: Map<string, string>; body: string } {
  const opened = text.replace(/^\s+(?=---)/, "");
  const { fields, body } = splitFrontMatter(opened);
  const isUnread =
    body === opened && /^---\s*\n\s*(?:rule|title|notice|version|suppressed)\s*:/i.test(body);
  const known = Object.entries(fields).map(
    ([name, value]) => [name.trim().toLowerCase(), value] as const,
  );
  if (
    isUnread ||
    known.some(([name, value]) => /^(?:rule|title|notice)$/.test(name) && typeof value !== "string")
  ) {
    throw new Refusal("invalid", "pdf.folder.frontMatter", { path });
  }
  const filled = known.map(([name, value]) => [name, String(value).trim()] as const);
  return { fields: new Map(filled.filter(([, value]) => value)), body };
}

function readFile(file: RulebookFile): Ranked {
  const { path } = file;
  const [, folder, date, repeat = "1", code] = fileName.exec(path) ?? [];
  const language = code?.toLowerCase();
  const appliesFrom = /^\d/.test(date) ? date : null;
  if (!isLanguage(language) || (appliesFrom && !isDate(appliesFrom))) {
    throw new Refusal("invalid", "rules.badFileName", { path });
  }
  if (!file.text.trim()) throw new Refusal("invalid", "pdf.folder.empty", { path });
  const { fields, body } = fieldsOf(file);
  const suppressed = answers.get(fields.get("suppressed")?.toLowerCase() ?? "no");
  if (suppressed === undefined) throw new Refusal("invalid", "pdf.folder.suppressed", { path });
  const order = fields.get("version");
  if (order && !/^\d{1,6}$/.test(order))
    throw new Refusal("invalid", "pdf.folder.version", { path });
  const text = {
    language,
    title: fields.get("title") ?? "",
    notice: fields.get("notice"),
    markdown: body,
  };
  return {
    version: {
      rule: checkRuleId(fields.get("rule") ?? folder),
      appliesFrom,
      suppressed,
      texts: [text],
    },
    order: Number(order ?? Number.MAX_SAFE_INTEGER),
    name: `${appliesFrom ?? ""} ${repeat.padStart(4, "0")}`,
  };
}

/**
 * Reads `RULE/DATE.LANGUAGE.md` files into versions, each Rule's in their order of decision: first
 * those with a `version` field, by that, and then the others by date.
 */
export function readRulebook(files: readonly RulebookFile[]): RulebookVersion[] {
  const versions = new Map<string, Ranked>();
  for (const file of files) {
    const read = readFile(file);
    const { rule, suppressed, texts } = read.version;
    const key = `${read.name} ${rule}`;
    const known = versions.get(key);
    if (!known) {
      versions.set(key, read);
      continue;
    }
    const place = { path: file.path, rule };
    if (known.version.texts.some(({ language }) => language === texts[0].language)) {
      throw new Refusal("invalid", "rules.duplicateFile", place);
    }
    if (known.order !== read.order || known.version.suppressed !== suppressed) {
      throw new Refusal("invalid", "pdf.folder.disagree", place);
    }
    known.version.texts.push(...texts);
  }
  if (versions.size === 0) throw new Refusal("invalid", "rules.emptyFolder");
  return [...versions]
    .sort(([first, one], [second, other]) => one.order - other.order || (first < second ? -1 : 1))
    .map(([, { version }]) => version);
}

const longestFolderName = 60;

/** Safe on Windows, and distinct on a disk that ignores case. The id itself is in the front matter. */
function folderFor(rule: string, taken: Set<string>): string {
  const safe = [...rule]
    .slice(0, longestFolderName)
    .join("")
    .replace(/\/|[. ]$/g, "_")
    .replace(/^(?:con|prn|aux|nul|(?:com|lpt)\p{N})(?= *(?:\.|$))/iu, "$&_");
  let name = safe;
  for (let count = 2; taken.has(name.toUpperCase()); count++) name = `${safe}_${count}`;
  taken.add(name.toUpperCase());
  return name;
}

function filesOfRule(folder: string, versions: readonly RulebookVersion[]): RulebookFile[] {
  const dates = versions.map(({ appliesFrom }) => appliesFrom ?? "");
  const isRetroactive = dates.some((date, index) => date < dates[index - 1]);
  return versions.flatMap(({ rule, appliesFrom, suppressed, texts }, index) => {
    const earlier = dates.slice(0, index).filter((date) => date === dates[index]).length;
    const name = `${appliesFrom ?? "undated"}${earlier > 0 ? `_${earlier + 1}` : ""}`;
    return texts.map(({ language, title, notice, markdown }) => {
      const fields = {
        rule,
        title: title || undefined,
        notice,
        version: isRetroactive ? index + 1 : undefined,
        suppressed: suppressed || undefined,
      };
      const text = joinFrontMatter({ fields, body: markdown });
      return { path: `rules/${folder}/${name}.${language}.md`, text };
    });
  });
}

/** The files from which `readRulebook` gives these versions. Each Rule's are in their order of decision. */
export function writeRulebook(versions: readonly RulebookVersion[]): RulebookFile[] {
  const byRule = new Map<string, RulebookVersion[]>();
  for (const version of versions) {
    if (!byRule.get(version.rule)?.push(version)) byRule.set(version.rule, [version]);
  }
  const taken = new Set<string>();
  return [...byRule].flatMap(([rule, all]) => filesOfRule(folderFor(rule, taken), all));
}
