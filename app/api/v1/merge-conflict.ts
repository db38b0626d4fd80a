import { z } from "zod";
import type { DraftConflict } from "@/lib/drafting/merge";
import { conflictCauses } from "@/lib/redline/merge/brackets";
import { blocksChosen } from "@/lib/redline/merge/three-way";
import { writeMarkdown } from "@/lib/text/markdown/write";

/** A passage that two sides changed, in Markdown: as it was, and as each choice would make it. */
export const mergeConflict = z.object({
  subject: z.string(),
  address: z.string().optional(),
  cause: z.enum(conflictCauses).optional(),
  base: z.string(),
  ours: z.string(),
  theirs: z.string(),
  both: z.string(),
});

export function mergeConflictOf(conflict: DraftConflict): z.output<typeof mergeConflict> {
  const { subject, address, cause } = conflict;
  const [base, ours, theirs, both] = [
    conflict.base,
    conflict.ours,
    conflict.theirs,
    blocksChosen(conflict, "both"),
  ].map((blocks) => writeMarkdown({ blocks }));
  return { subject, address, cause, base, ours, theirs, both };
}
