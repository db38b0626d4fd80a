"use server";

import { type ActionResult, attempt } from "@/app/server/act";
import type { UnsentLetters } from "@/lib/records/unsent-letter";
import { removeOurLetter } from "@/lib/services/submissions/letter";

export async function removeOurLetterAction(
  circular: string,
  letter: string,
): Promise<ActionResult<UnsentLetters>> {
  return attempt((context) => removeOurLetter(context, circular, letter));
}
