import { parse, stringify } from "yaml";

export interface FrontMatter {
  /** Every value is read as text, so that Rule 9.10 does not become 9.1. */
  readonly fields: Readonly<Record<string, unknown>>;
  readonly body: string;
}

/** A file with no readable front matter is all body. */
export function splitFrontMatter(text: string): FrontMatter {
  const match = /^---[ \t]*\n([\s\S]*?\n)---[ \t]*(?:\n+|$)/.exec(text);
  if (match) {
    try {
      const fields: unknown = parse(match[1], { schema: "failsafe", logLevel: "error" });
      if (fields && typeof fields === "object" && !Array.isArray(fields)) {
        return { fields: fields as Record<string, unknown>, body: text.slice(match[0].length) };
      }
    } catch {
      // Two dividers with prose between them.
    }
  }
  return { fields: {}, body: text };
}

export function joinFrontMatter({ fields, body }: FrontMatter): string {
  return `---\n${stringify(fields, { lineWidth: 0 })}---\n\n${body}`;
}
