"use server";

import { circularPath, draftPath } from "@/app/paths";
import { act, type ActionResult } from "@/app/server/act";
import { fieldsOf } from "@/app/server/form-fields";
import { removeDraft } from "@/lib/services/circulars/place-draft";
import { issueCorrigendum } from "@/lib/services/corrigenda/issue";
import { placeInAddendum, startCorrection } from "@/lib/services/corrigenda/start";
import { deadlineOf } from "../../new/timetable-of";

export async function startCorrectionAction(form: FormData): Promise<ActionResult> {
  const { circular = "", rule = "" } = fieldsOf(form);
  return act(async (context) => draftPath(await startCorrection(context, circular, rule)));
}

export async function placeInAddendumAction(form: FormData): Promise<ActionResult> {
  const { circular = "", draft = "" } = fieldsOf(form);
  return act((context) => placeInAddendum(context, circular, draft));
}

export async function takeOutAction(form: FormData): Promise<ActionResult> {
  const { circular = "", draft = "" } = fieldsOf(form);
  return act((context) => removeDraft(context, circular, draft));
}

export async function issueAction(form: FormData): Promise<ActionResult> {
  const { circular = "", ...fields } = fieldsOf(form);
  const chosen = {
    drafts: form.getAll("drafts"),
    withdraw: form.getAll("withdraw"),
    deadline: deadlineOf(form),
  };
  return act(async (context) => {
    const { kind, number } = await issueCorrigendum(context, circular, { ...fields, ...chosen });
    return `${circularPath(circular)}#${kind}-${number}`;
  });
}
