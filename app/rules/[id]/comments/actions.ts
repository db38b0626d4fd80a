"use server";

import { act, type ActionResult } from "@/app/server/act";
import { fieldsOf } from "@/app/server/form-fields";
import { commentOnRule } from "@/lib/services/submissions/rule-comments";

export async function commentOnRuleAction(form: FormData): Promise<ActionResult> {
  const { rule = "", key, ...sent } = fieldsOf(form);
  return act(async (context) => void (await commentOnRule(context, rule, sent, key)));
}
