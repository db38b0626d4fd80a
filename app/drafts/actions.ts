"use server";

import { startDraft } from "@/lib/services/drafts/start";
import { draftPath } from "../paths";
import { act, type ActionResult } from "../server/act";
import { fieldsOf } from "../server/form-fields";

export async function startDraftAction(form: FormData): Promise<ActionResult> {
  return act(async (context) => draftPath(await startDraft(context, fieldsOf(form))));
}
