"use server";

import { submissionPath } from "@/app/paths";
import { act, type ActionResult } from "@/app/server/act";
import { fieldsOf, uploadOf } from "@/app/server/form-fields";
import { circularId } from "@/lib/records/circular";
import { cosign, returnSubmission, withdrawSubmission } from "@/lib/services/submissions/acts";
import { registerSubmission } from "@/lib/services/submissions/register";
import { ruleTimely } from "@/lib/services/submissions/rule-timely";

export async function withdrawAction(circular: string, receipt: string): Promise<ActionResult> {
  return act((context) => withdrawSubmission(context, circular, receipt));
}

export async function cosignAction(
  circular: string,
  receipt: string,
  signs: boolean,
): Promise<ActionResult> {
  return act((context) => cosign(context, circular, receipt, signs));
}

export async function returnAction(
  circular: string,
  receipt: string,
  form: FormData,
): Promise<ActionResult> {
  return act((context) => returnSubmission(context, circular, receipt, fieldsOf(form)));
}

export async function ruleTimelyAction(
  circular: string,
  receipt: string,
  timely: boolean,
  form: FormData,
): Promise<ActionResult> {
  return act((context) => ruleTimely(context, circular, receipt, timely, fieldsOf(form)));
}

export async function registerAction(
  circular: string,
  comments: unknown,
  form: FormData,
): Promise<ActionResult> {
  const { cosigners = "", receivedAt, ...fields } = fieldsOf(form);
  const sent = {
    ...fields,
    comments,
    cosigners: cosigners.split(/[\s,;]+/).filter(Boolean),
    // The field is in UTC, and leaves out seconds that are zero.
    receivedAt: receivedAt && `${receivedAt.replace(/T\d\d:\d\d$/, "$&:00")}Z`,
  };
  return act(async (context) => {
    const { receipt } = await registerSubmission(
      context,
      circular,
      sent,
      await uploadOf(form, "file"),
    );
    return submissionPath(circularId(circular), receipt);
  });
}
