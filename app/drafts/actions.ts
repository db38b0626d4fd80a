"use server";

import { placeDraft } from "@/lib/services/circulars/place-draft";
import { discardDraft } from "@/lib/services/drafts/discard";
import { restoreSave } from "@/lib/services/drafts/history";
import { rebaseDraft } from "@/lib/services/drafts/rebase";
import { startDraft } from "@/lib/services/drafts/start";
import { discardTranslation, startTranslation } from "@/lib/services/drafts/translations";
import { verifyDraft } from "@/lib/services/drafts/verify";
import { languages } from "@/lib/text/language";
import { draftPath } from "../paths";
import { act, type ActionResult } from "../server/act";
import { fieldsOf } from "../server/form-fields";

export async function startDraftAction(form: FormData): Promise<ActionResult> {
  return act(async (context) => draftPath(await startDraft(context, fieldsOf(form))));
}

export async function discardDraftAction(form: FormData): Promise<ActionResult> {
  const { draft = "" } = fieldsOf(form);
  return act(async (context) => {
    await discardDraft(context, draft);
    return "/drafts";
  });
}

export async function placeDraftAction(form: FormData): Promise<ActionResult> {
  const { draft = "", circular = "" } = fieldsOf(form);
  return act((context) => placeDraft(context, circular, draft));
}

export async function verifyDraftAction(form: FormData): Promise<ActionResult> {
  const { draft = "", verified } = fieldsOf(form);
  return act((context) => verifyDraft(context, draft, verified === "true"));
}

export async function startTranslationAction(form: FormData): Promise<ActionResult> {
  const { draft = "", ...fields } = fieldsOf(form);
  return act(async (context) =>
    draftPath(draft, { lang: await startTranslation(context, draft, fields) }),
  );
}

export async function discardTranslationAction(form: FormData): Promise<ActionResult> {
  const { draft = "", ...fields } = fieldsOf(form);
  return act(async (context) => {
    await discardTranslation(context, draft, fields);
    return draftPath(draft);
  });
}

export async function restoreSaveAction(form: FormData): Promise<ActionResult> {
  const { draft = "", ...fields } = fieldsOf(form);
  return act(async (context) =>
    draftPath(draft, { lang: await restoreSave(context, draft, fields) }),
  );
}

export async function rebaseDraftAction(form: FormData): Promise<ActionResult> {
  const { draft = "", state, ...fields } = fieldsOf(form);
  const chosenIn = (language: string): unknown[] =>
    Object.entries(fields).flatMap(([name, choice]) =>
      name.startsWith(`${language}-`) ? [choice] : [],
    );
  const choices = Object.fromEntries(languages.map((language) => [language, chosenIn(language)]));
  return act(async (context) => {
    await rebaseDraft(context, draft, { state, choices });
    return draftPath(draft);
  });
}
