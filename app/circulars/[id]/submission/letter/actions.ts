"use server";

import { type ActionResult, attempt } from "@/app/server/act";
import type { UnsentLetters } from "@/lib/records/unsent-letter";
import { abandonUpload, removeOurLetter } from "@/lib/services/submissions/letter";

export async function removeOurLetterAction(
  circular: string,
  letter: string,
): Promise<ActionResult<UnsentLetters>> {
  return attempt((context) => removeOurLetter(context, circular, letter));
}

export async function abandonUploadAction(
  circular: string,
  name: string,
): Promise<ActionResult<UnsentLetters>> {
  return attempt((context) => abandonUpload(context, circular, name));
}
