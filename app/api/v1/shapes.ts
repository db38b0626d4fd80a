import { z } from "zod";
import { outcomes } from "@/lib/procedure/outcomes";
import { commentKinds, positions } from "@/lib/procedure/positions";
import { languages } from "@/lib/text/language";

export const date = z.iso.date();

/** `handle` may give a Date, which JSON writes in this form. */
export const instant: z.ZodType<string, string | Date> = z.iso.datetime();

export const language = z.enum(languages);

export const administration = z.object({ symbol: z.string(), name: z.string() });

export const reasons = z.array(
  z.object({ provision: z.string().optional(), markdown: z.string() }),
);

export const comment = z.object({
  id: z.string(),
  receipt: z.string(),
  administration,
  cosigners: z.array(administration),
  ruledTimely: z
    .string()
    .optional()
    .describe("Why the Bureau ruled it timely, though it arrived after the deadline"),
  language,
  rule: z.string(),
  provision: z.string().nullable(),
  position: z.enum(positions),
  text: z.string(),
  proposedText: z.string().nullable(),
  kind: z.enum(commentKinds).nullable(),
  quote: z.string().nullable(),
  textLanguage: language.nullable(),
});

export const erratumNumber = z.int().nullable().describe("The last erratum that corrected it");

export const decision = z.object({
  outcome: z.enum(outcomes),
  effectiveDate: date.nullable(),
  reasons: z.string(),
  followUp: z.string(),
  votes: z.int().nullable(),
  considered: z.array(z.string()),
  meetingNumber: z.int().nullable(),
  decidedAt: instant,
  erratumNumber,
});

export const meeting = z.object({ number: z.int(), start: date, end: date });
