import { z } from "zod";
import { Refusal } from "../../messages/refusal";
import type { Context } from "../context";
import { checkInput } from "../input";
import { changeDrafts } from "./drafting";
import { unsentBy } from "./unsent";

const input = z.object({ id: z.uuid(), version: z.int() });

/** Removes a draft, unless a colleague has changed it since the version that was seen. */
export function removeComment(context: Context, id: string, sent: unknown): Promise<void> {
  return changeDrafts(context, id, async ({ transaction, administration }) => {
    const seen = checkInput(input, sent);
    const where = { id: seen.id, ...unsentBy(administration, id) };
    const row = await transaction.unsentComment.findFirst({ where });
    if (row && row.version !== seen.version) {
      throw new Refusal("conflict", "submissions.changedBeforeRemoval");
    }
    await transaction.unsentComment.deleteMany({ where });
  });
}
