"use server";

import { type ActionResult, attempt } from "@/app/server/act";
import { removeComment } from "@/lib/services/submissions/remove-comment";
import { readStartingText, type StartingText } from "@/lib/services/submissions/starting-text";

export async function removeCommentAction(
  circular: string,
  sent: unknown,
): Promise<ActionResult<void>> {
  return attempt((context) => removeComment(context, circular, sent));
}

export async function startingTextAction(
  circular: string,
  sent: unknown,
): Promise<ActionResult<StartingText>> {
  return attempt((context) => readStartingText(context, circular, sent));
}
