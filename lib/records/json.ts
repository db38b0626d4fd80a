import { z } from "zod";
import type { Reason, Rendered } from "../drafting/content";
import type { Warning } from "../import/circular/reading";
import type { MessageKey } from "../messages/catalogue";
import { languages } from "../text/language";

// The shape of each JSON column. The client types them as unknown, so they are read through these.

const strings = z.record(z.string(), z.string());

/** What an imported circular declared about a Rule, kept because its marks cannot be trusted. */
const imported = z.object({
  marker: z.enum(["ADD", "MOD", "SUP", "NOC"]),
  unchanged: z.string().array().readonly(),
  /** The old text as far as the circular shows it. */
  former: z.string(),
  /** Changes that the circular describes without printing them. */
  instructions: z.object({ provision: z.string().optional(), text: z.string() }).array().readonly(),
  /** Whether BR staff have checked the text against the original. */
  verified: z.boolean(),
});

export type Imported = z.output<typeof imported>;

const reasons: z.ZodType<Reason[]> = z
  .object({ provision: z.string().optional(), markdown: z.string() })
  .array();

const rendered: z.ZodType<Rendered> = z.object({
  title: z.string(),
  markdown: z.string(),
  reasons: z.string(),
});

const warnings: z.ZodType<Warning[]> = z
  .object({
    key: z.custom<MessageKey>((key) => typeof key === "string"),
    values: z.record(z.string(), z.union([z.string(), z.number()])).optional(),
    line: z.number(),
    near: z.string().optional(),
    rule: z.string().optional(),
  })
  .array();

const factValue = z.union([z.string(), z.number()]).nullable();

/** One fact that an erratum corrects. Null is no date, or for `votes` a consensus. */
export const correctedFact = z.object({
  name: z.enum(["outcome", "effectiveDate", "votes", "reasons", "followUp", "start", "end"]),
  before: factValue,
  after: factValue,
});

export type CorrectedFact = z.output<typeof correctedFact>;

/** What an erratum does to one version of a Rule, in one language. */
export const correctedText = z.object({
  effect: z.enum(["corrected", "added", "withdrawn"]),
  rule: z.string(),
  appliesFrom: z.string().nullable(),
  language: z.enum(languages),
  title: z.object({ before: z.string(), after: z.string() }),
  marked: z.string().describe("From what readers got on that date to what they get now, in full"),
});

export type CorrectedText = z.output<typeof correctedText>;

/** What a load did with a Rule. `translated`: it gained a language, and its others are as they were. */
const ruleOutcome = z.object({
  rule: z.string(),
  effect: z.enum(["new", "unchanged", "changed", "translated", "refused"]),
  /** The number of the version that it added. */
  added: z.number().optional(),
  replacesDecision: z.boolean().optional(),
  /** Its text is unchanged, and the file's other title for it was not taken. */
  otherTitle: z.boolean().optional(),
});

export type RuleOutcome = z.output<typeof ruleOutcome>;

const jsonColumns = {
  annexTitles: strings,
  changes: z.record(z.string(), z.enum(["ADD", "MOD", "SUP"])),
  facts: correctedFact.array(),
  imported: imported.nullable().transform((value) => value ?? undefined),
  names: strings,
  provisionIds: strings,
  reasons,
  redlines: correctedText.array(),
  rendered: rendered.nullable(),
  ruleOutcomes: ruleOutcome.array(),
  warnings,
};

type JsonColumns = typeof jsonColumns;

export type Parsed<Row> = {
  readonly [Name in keyof Row]: Name extends keyof JsonColumns
    ? z.output<JsonColumns[Name]>
    : Row[Name];
};

/** A row with whichever of these columns it has parsed. The rows that it includes are left alone. */
export function parseRow<Row extends object>(row: Row): Parsed<Row> {
  const parsed = { ...row } as Record<string, unknown>;
  for (const [name, schema] of Object.entries(jsonColumns)) {
    if (name in parsed) parsed[name] = schema.parse(parsed[name]);
  }
  return parsed as Parsed<Row>;
}
