"use server";

import type { ReactNode } from "react";
import { erratumPath } from "@/app/paths";
import { act, type ActionResult, attempt } from "@/app/server/act";
import { fieldsOf } from "@/app/server/form-fields";
import { previewErratum, recordErratum } from "@/lib/services/errata/record";
import { languages } from "@/lib/text/language";
import { ErratumPreviewCard } from "./preview";

/** The fields `texts.en`, `texts.fr` and so on, as one. */
function byLanguage(form: FormData, name: string): object | undefined {
  const sent = languages.filter((language) => form.has(`${name}.${language}`));
  const entries = sent.map((language) => [language, form.get(`${name}.${language}`)]);
  return sent.length > 0 ? Object.fromEntries(entries) : undefined;
}

function erratumIn(form: FormData): object {
  const named = Object.entries(fieldsOf(form)).filter(([name]) => !name.includes("."));
  const { keepLater, earlier, ...fields } = Object.fromEntries(named);
  if (fields.kind === "meeting") return fields;
  const common = { ...fields, keepLater: keepLater !== undefined };
  if (fields.kind === "text") {
    const [texts, titles] = [byLanguage(form, "texts"), byLanguage(form, "titles")];
    return { ...common, texts, titles, earlier: earlier && earlier === "yes" };
  }
  const { outcome, effectiveDate = null, votes = null, followUp = "" } = fields;
  const texts = outcome === "approved-with-changes" ? byLanguage(form, "texts") : undefined;
  const stillRight = form.getAll("stillRight");
  return { ...common, effectiveDate, votes, followUp, texts, stillRight };
}

export async function previewErratumAction(form: FormData): Promise<ActionResult<ReactNode>> {
  return attempt(async (context, wording) => (
    <ErratumPreviewCard preview={await previewErratum(context, erratumIn(form))} {...wording} />
  ));
}

/** A form that has not been previewed has no fingerprint, and is refused. */
export async function recordErratumAction(form: FormData): Promise<ActionResult> {
  const erratum = { reviewed: "", ...erratumIn(form) };
  return act(async (context) => erratumPath(await recordErratum(context, erratum)));
}
