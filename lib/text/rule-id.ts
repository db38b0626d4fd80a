import { Refusal } from "../messages/refusal";

const longestId = 80;

/** Articles of the Regulations come first, then Appendices, Resolutions, and the other Parts. */
const parts = [
  { part: "articles", pattern: /^\d/ },
  { part: "appendices", pattern: /^AP\s?\d/i },
  { part: "resolutions", pattern: /^RES\s?\d/i },
  { part: "agreements", pattern: /^A\d/ },
  { part: "methods", pattern: /^B\d/ },
  { part: "workingMethods", pattern: /^C(\d|$)/ },
  { part: "other", pattern: /^/ },
] as const;

export type BookPart = (typeof parts)[number]["part"];

function rankOf(id: string): number {
  return parts.findIndex(({ pattern }) => pattern.test(id));
}

export function partOf(id: string): BookPart {
  return parts[rankOf(id)].part;
}

const collator = new Intl.Collator("en", { numeric: true });

/** The order of the Regulations: 5.43A, 5.392, 9.2, 9.11, 9.11A, 9.27, AP30-4.1.1, B3. */
export function compareRuleIds(first: string, second: string): number {
  return rankOf(first) - rankOf(second) || collator.compare(first, second);
}

/** Tidies an id as typed, and refuses one that could not name a Rule. */
export function checkRuleId(typed: string): string {
  const id = typed.normalize("NFC").replace(/\s+/g, " ").trim();
  if (id.length > longestId || !/^[\p{L}\p{N}][\p{L}\p{N} .,/()'’&-]*$/u.test(id)) {
    throw new Refusal("invalid", "refusals.ruleId", { id: id.slice(0, longestId) }, "rule");
  }
  return id;
}
