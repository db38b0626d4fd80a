import { z } from "zod";
import { ruleTextQuery } from "../rules/read";
import { exportFormats } from "./kinds";

export const exportQuery = ruleTextQuery.extend({
  format: z.enum(exportFormats).optional(),
  full: z.union([z.boolean(), z.stringbool()]).optional(),
});

export type ExportQuery = z.infer<typeof exportQuery>;
