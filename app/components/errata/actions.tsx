"use server";

import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { erratumPath } from "@/app/paths";
import { type ActionResult, attempt } from "@/app/server/act";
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

/** Answers with the preview. The preview's own button sends `reviewed`, and records it. */
export async function erratumAction(form: FormData): Promise<ActionResult<ReactNode>> {
  const erratum = erratumIn(form);
  return attempt(async (context, wording) => {
    if (form.has("reviewed")) redirect(erratumPath(await recordErratum(context, erratum)));
    return <ErratumPreviewCard preview={await previewErratum(context, erratum)} {...wording} />;
  });
}
