"use server";

import { rulePath } from "@/app/paths";
import { act, type ActionResult } from "@/app/server/act";
import { fieldsOf } from "@/app/server/form-fields";
import { moveRule } from "@/lib/services/rules/move";

export async function moveRuleAction(form: FormData): Promise<ActionResult> {
  return act(async (context) => {
    const { rule = "", after } = fieldsOf(form);
    await moveRule(context, rule, { after, asChapter: form.has("asChapter") });
    return rulePath(rule);
  });
}
