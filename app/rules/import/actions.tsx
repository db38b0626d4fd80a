"use server";

import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { type ActionResult, attempt } from "@/app/server/act";
import { fieldsOf, uploadOf } from "@/app/server/form-fields";
import { convert } from "@/lib/jobs/convert";
import { demand } from "@/lib/procedure/roles";
import { inWorker } from "@/lib/services/background/in-worker";
import { matchToBook } from "@/lib/services/rules/load-file";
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
    const read = await convert("rulebook", (await uploadOf(form, "file")).bytes);
    const file = await matchToBook(context, read);
    if (!form.has("confirmed")) return <RulebookPreview file={file} translate={translate} />;
    await inWorker("changes", "loadRulebookFile", context, file, choicesIn(form));
    redirect("/rules");
  });
}
