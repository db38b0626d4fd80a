"use server";

import { type ActionResult, attempt } from "@/app/server/act";
import { removeComment } from "@/lib/services/submissions/remove-comment";
import { saveComment, type Saving } from "@/lib/services/submissions/save-comment";
import { readStartingText, type StartingText } from "@/lib/services/submissions/starting-text";
import { type DraftView, viewDraft } from "./draft-view";

export async function saveCommentAction(
  circular: string,
  sent: unknown,
): Promise<ActionResult<Saving<DraftView>>> {
  return attempt(async (context, { translate }) => {
    const { saved, stored } = await saveComment(context, circular, sent);
    return { saved, stored: stored && viewDraft(stored, translate) };
  });
}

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
