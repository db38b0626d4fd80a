"use server";

import { preparePath, withQuery } from "@/app/paths";
import { act, type ActionResult } from "@/app/server/act";
import { fieldsOf } from "@/app/server/form-fields";
import { arrangeAnnexes } from "@/lib/services/circulars/annexes";
import { saveDetails } from "@/lib/services/circulars/details";
import { discardCircular } from "@/lib/services/circulars/discard";
import { removeDraft } from "@/lib/services/circulars/place-draft";
import { publishCircular } from "@/lib/services/circulars/publish";
import { removeLetter, saveLetter } from "@/lib/services/circulars/save-letter";
import { timetableOf } from "../../new/timetable-of";
import { rearranged } from "./moves";

export async function saveDetailsAction(form: FormData): Promise<ActionResult> {
  const { circular = "", reviewed } = fieldsOf(form);
  return act(async (context) => {
    const id = await saveDetails(context, circular, { ...timetableOf(form), reviewed });
    if (id !== circular) return preparePath(id, "timetable");
  });
}

export async function saveLetterAction(form: FormData): Promise<ActionResult> {
  const { circular = "", subject = "", letter = "", ...fields } = fieldsOf(form);
  return act((context) => saveLetter(context, circular, { ...fields, subject, letter }));
}

export async function composeLetterAction(form: FormData): Promise<ActionResult> {
  const { circular = "", language, reviewed } = fieldsOf(form);
  return act(async (context) => {
    await saveLetter(context, circular, { language, reviewed });
    return withQuery(preparePath(circular, "letter"), { lang: language });
  });
}

export async function removeLetterAction(form: FormData): Promise<ActionResult> {
  const { circular = "", language } = fieldsOf(form);
  return act(async (context) => {
    await removeLetter(context, circular, { language });
    return preparePath(circular, "letter");
  });
}

/** Every button of the list of annexes also saves the titles typed in it. */
export async function arrangeAction(form: FormData): Promise<ActionResult> {
  const { circular = "", move = "", remove } = fieldsOf(form);
  const titles = form.getAll("title").map(String);
  const shown = form
    .getAll("drafts")
    .map((ids, index) => ({ title: titles[index], drafts: String(ids).split(" ") }));
  return act(async (context) => {
    await arrangeAnnexes(context, circular, { annexes: rearranged(shown, move) });
    if (remove) await removeDraft(context, circular, remove);
  });
}

export async function publishAction(form: FormData): Promise<ActionResult> {
  const { circular = "", reason, reviewed } = fieldsOf(form);
  const alreadyIssued = form.has("alreadyIssued");
  return act((context) => publishCircular(context, circular, { reason, reviewed, alreadyIssued }));
}

export async function discardAction(form: FormData): Promise<ActionResult> {
  const { circular = "" } = fieldsOf(form);
  return act(async (context) => {
    await discardCircular(context, circular);
    return "/circulars";
  });
}
