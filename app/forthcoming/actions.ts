"use server";

import { removeForthcoming, saveForthcoming } from "@/lib/services/forthcoming/save";
import { act, type ActionResult } from "../server/act";
import { fieldsOf } from "../server/form-fields";

export async function saveForthcomingAction(form: FormData): Promise<ActionResult> {
  const { entry, ...fields } = fieldsOf(form);
  return act(async (context) => {
    await saveForthcoming(context, fields, entry);
    if (entry) return "/forthcoming";
  });
}

export async function removeForthcomingAction(form: FormData): Promise<ActionResult> {
  const { entry = "" } = fieldsOf(form);
  return act(async (context) => {
    await removeForthcoming(context, entry);
    return "/forthcoming";
  });
}
