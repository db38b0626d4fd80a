"use server";

import { act, type ActionResult } from "@/app/server/act";
import { fieldsOf } from "@/app/server/form-fields";
import { createCircular } from "@/lib/services/circulars/create";
import { preparePath } from "@/app/paths";
import { timetableOf } from "./timetable-of";

export async function createCircularAction(form: FormData): Promise<ActionResult> {
  const { language, subject } = fieldsOf(form);
  const sent = { ...timetableOf(form), language, subject, drafts: form.getAll("drafts") };
  return act(async (context) => preparePath(await createCircular(context, sent)));
}
