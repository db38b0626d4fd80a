"use server";

import { boardPath, withQuery } from "@/app/paths";
import { act, type ActionResult } from "@/app/server/act";
import { fieldsOf } from "@/app/server/form-fields";
import { saveMemberView } from "@/lib/services/board/member-views";
import { saveFinal } from "@/lib/services/board/save-final";

export async function saveMemberViewAction(form: FormData): Promise<ActionResult> {
  const { circular = "", rule = "", ...view } = fieldsOf(form);
  return act((context) => saveMemberView(context, circular, rule, view));
}

export async function saveFinalAction(form: FormData): Promise<ActionResult> {
  const { circular = "", rule = "", ...final } = fieldsOf(form);
  return act(async (context) => {
    await saveFinal(context, circular, rule, { markdown: "", ...final });
    return withQuery(`${boardPath(circular, rule)}/final`, { lang: final.language });
  });
}
