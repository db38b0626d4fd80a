"use server";

import { act, type ActionResult } from "@/app/server/act";
import { fieldsOf } from "@/app/server/form-fields";
import { returnRuleComment } from "@/lib/services/submissions/return-rule-comment";
import { commentOnRule } from "@/lib/services/submissions/rule-comments";

export async function commentOnRuleAction(form: FormData): Promise<ActionResult> {
  const { rule = "", key, ...sent } = fieldsOf(form);
  return act(async (context) => void (await commentOnRule(context, rule, sent, key)));
}

export async function returnRuleCommentAction(
  rule: string,
  number: number,
  form: FormData,
): Promise<ActionResult> {
  return act((context) => returnRuleComment(context, rule, number, fieldsOf(form)));
}
