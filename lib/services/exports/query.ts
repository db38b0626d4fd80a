import { z } from "zod";
import { ruleTextQuery } from "../rules/read";
import { exportFormats, type ExportKind, exportKinds } from "./kinds";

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
