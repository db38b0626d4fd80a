"use server";

import { act, type ActionResult } from "@/app/server/act";
import { fieldsOf } from "@/app/server/form-fields";
import { isSameText } from "@/lib/drafting/content";
import { settleLapsed } from "@/lib/services/board/lapsed";
import { respond } from "@/lib/services/board/respond";
import { translateComment } from "@/lib/services/board/translate-comment";

export async function respondAction(form: FormData): Promise<ActionResult> {
  const { circular = "", rule = "", verdict, reasons } = fieldsOf(form);
  const response = {
    comments: form.getAll("comments"),
    verdict: form.has("undo") ? null : verdict,
    reasons,
  };
  return act((context) => respond(context, circular, rule, response));
}

export async function translateCommentAction(form: FormData): Promise<ActionResult> {
  const { circular = "", rule = "", start, ...translation } = fieldsOf(form);
  return act((context) => {
    // A box that was left as it opened holds no translation.
    const isUntouched = start && isSameText(start, translation.proposedText ?? "");
    const sent = isUntouched ? { ...translation, proposedText: null } : translation;
    return translateComment(context, circular, rule, sent);
  });
}

export async function settleLapsedAction(form: FormData): Promise<ActionResult> {
  const { circular = "", rule = "" } = fieldsOf(form);
  return act((context) => settleLapsed(context, circular, rule, { keep: form.has("keep") }));
}
