import { parse, stringify } from "yaml";

export interface FrontMatter {
  /** Every value is read as text, so that Rule 9.10 does not become 9.1. */
  readonly fields: Readonly<Record<string, unknown>>;
  readonly body: string;
}

/** The YAML reader compares each key with all the others. Entries start a line or follow a comma. */
const mostEntries = 1000;

const ownKey =
  /^(?:rule|language|title|notice|subject|version|suppressed|marker|base|effectiveDates?)$/;
const ownKeyInAnyCase = new RegExp(ownKey, "i");
/** As programs name things: `author`, `last_modified`, `og:title`. */
const programKey = /^[a-z_$][\w.:-]*$/;

function isSentence(value: unknown): boolean {
  return typeof value === "string" && /[.;:!?。؟]$/.test(value.trimEnd());
}

/** "Note: applies from 2005." is YAML too. In doubt it is text, since text is never lost. */
function isMetadata(fields: object, source: string): boolean {
  const entries = Object.entries(fields);
  if (entries.some(([key]) => ownKey.test(key))) return true;
  const data = entries.filter(([, value]) => !isSentence(value)).map(([key]) => key);
  if (data.some((key) => ownKeyInAnyCase.test(key))) return true;
  const hasProse = entries.some(([key, value]) => !programKey.test(key) && isSentence(value));
  const followsDivider = /^[ \t]*\n/.test(source);
  return !hasProse && !followsDivider && data.some((key) => programKey.test(key));
}

function fieldsIn(source: string): FrontMatter["fields"] | undefined {
  if (source.split(/[\n,]/, mostEntries + 2).length > mostEntries + 1) return undefined;
  try {
    const fields: unknown = parse(source, { schema: "failsafe", logLevel: "error" });
    if (!fields || typeof fields !== "object" || Array.isArray(fields)) return undefined;
    return isMetadata(fields, source) ? (fields as FrontMatter["fields"]) : undefined;
  } catch {
    // Two dividers with prose between them.
    return undefined;
  }
}

/** A file with no readable front matter is all body. */
export function splitFrontMatter(text: string): FrontMatter {
  const match = /^---[ \t]*\n([\s\S]*?\n)---[ \t]*(?:\n+|$)/.exec(text);
  const fields = match && fieldsIn(match[1]);
  return fields ? { fields, body: text.slice(match[0].length) } : { fields: {}, body: text };
}

export function joinFrontMatter({ fields, body }: FrontMatter): string {
  return `---\n${stringify(fields, { lineWidth: 0 })}---\n\n${body}`;
}
