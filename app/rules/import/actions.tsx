"use server";

import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { type ActionResult, attempt } from "@/app/server/act";
import { fieldsOf, uploadOf } from "@/app/server/form-fields";
import { convert } from "@/lib/jobs/convert";
import { demand } from "@/lib/procedure/roles";
import { chooseRules } from "@/lib/services/rules/choose-rules";
import { importRulebook } from "@/lib/services/rules/import-rulebook";
import { RulebookPreview } from "./preview";

function choicesIn(form: FormData): object {
  const fields = fieldsOf(form);
  const pieces = [];
  for (let index = 0; fields[`pieces.${index}.action`]; index++) {
    const [action, id, title] = ["action", "id", "title"].map(
      (name) => fields[`pieces.${index}.${name}`] ?? "",
    );
    pieces.push({ action, id, title });
  }
  return { date: fields.date, language: fields.language, pieces };
}

/** Answers with a preview, unless the button that confirms it was pressed. */
export async function importRulesAction(form: FormData): Promise<ActionResult<ReactNode>> {
  return attempt(async (context, { translate }) => {
    demand(context.actor, "draft");
    const file = await convert("rulebook", (await uploadOf(form, "file")).bytes);
    if (!form.has("confirmed")) return <RulebookPreview file={file} translate={translate} />;
    await importRulebook(context, chooseRules(file, choicesIn(form)));
    redirect("/rules");
  });
}
