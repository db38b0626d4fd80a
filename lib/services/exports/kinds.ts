import { z } from "zod";
// The browser runs this file, to make the address of a download, so it must not reach the store.
import { ruleTextQuery } from "../input";

export const exportFormats = ["docx", "pdf", "md", "akn", "xlsx"] as const;

export type ExportFormat = (typeof exportFormats)[number];

const printed = ["docx", "pdf", "md"] as const;

/** What can be exported: the names that pick one out, and its formats, the usual one first. */
export const exportKinds = {
  rule: { names: ["rule"], formats: [...printed, "akn"] },
  rulebook: { names: [], formats: [...printed, "akn"] },
  circular: { names: ["circular"], formats: [...printed, "xlsx"] },
  submission: { names: ["circular", "receipt"], formats: [...printed, "xlsx"] },
  consolidated: { names: ["circular"], formats: [...printed, "xlsx"] },
  "board-document": { names: ["meeting", "revision"], formats: printed },
  summary: { names: ["meeting"], formats: printed },
  announcement: { names: ["meeting", "announcement"], formats: printed },
  draft: { names: ["draft"], formats: printed },
  "editable-revision": { names: ["circular", "rule"], formats: ["docx"] },
  "editable-draft": { names: ["draft"], formats: ["docx"] },
} as const satisfies Record<string, { names: readonly string[]; formats: readonly ExportFormat[] }>;

export type ExportKind = keyof typeof exportKinds;

export function isExportKind(word: string): word is ExportKind {
  return Object.hasOwn(exportKinds, word);
}

export type TargetOf<Kind extends ExportKind> = { readonly kind: Kind } & Readonly<
  Record<(typeof exportKinds)[Kind]["names"][number], string>
>;

/** One document: `{ kind: "submission", circular: "CCRR-25", receipt: "CCRR-25-F-1" }`. */
export type ExportTarget = { [Kind in ExportKind]: TargetOf<Kind> }[ExportKind];

/** Undefined unless there is one value for each of the kind's names. */
export function exportTargetOf(
  kind: ExportKind,
  values: readonly string[],
): ExportTarget | undefined {
  const { names } = exportKinds[kind];
  if (values.length !== names.length) return undefined;
  return {
    kind,
    ...Object.fromEntries(names.map((name, at) => [name, values[at]])),
  } as ExportTarget;
}

export function valuesOf(target: ExportTarget): string[] {
  const named: Readonly<Record<string, string>> = target;
  return exportKinds[target.kind].names.map((name) => named[name]);
}

export const exportQuery = ruleTextQuery.extend({
  format: z.enum(exportFormats).optional(),
  full: z.union([z.boolean(), z.stringbool()]).optional(),
});

export type ExportQuery = z.infer<typeof exportQuery>;

/** The options that mean something for one kind of document. */
export function queryFor(kind: ExportKind): z.ZodObject {
  const { on, lang, version, full } = exportQuery.shape;
  const folds = ["circular", "consolidated", "board-document", "draft"].includes(kind);
  return z.object({
    format: z.enum(exportKinds[kind].formats).optional(),
    lang,
    ...(kind.startsWith("rule") && { on }),
    ...(kind === "rule" && { version }),
    ...(folds && { full }),
  });
}
