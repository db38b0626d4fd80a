"use server";

import type { ReactNode } from "react";
import { act, type ActionResult, attempt } from "@/app/server/act";
import { fieldsOf } from "@/app/server/form-fields";
import { decide, previewDecision } from "@/lib/services/board/decide";
import { chosenDate } from "./chosen-date";
import { DecisionPreview } from "./decision-preview";

function decisionIn(form: FormData): [circular: string, decision: object] {
  const { circular = "", dateChoice, ...decision } = fieldsOf(form);
  const lists = { considered: form.getAll("considered"), stillRight: form.getAll("stillRight") };
  const effectiveDate = chosenDate(dateChoice, decision.effectiveDate);
  return [circular, { ...decision, ...lists, effectiveDate }];
}

export async function previewDecisionAction(form: FormData): Promise<ActionResult<ReactNode>> {
  return attempt(async (context, wording) => (
    <DecisionPreview plan={await previewDecision(context, ...decisionIn(form))} {...wording} />
  ));
}

/** A form that has not been previewed has no fingerprint, and is refused. */
export async function decideAction(form: FormData): Promise<ActionResult> {
  return act(async (context) => {
    const [circular, decision] = decisionIn(form);
    await decide(context, circular, { reviewed: "", ...decision });
  });
}
