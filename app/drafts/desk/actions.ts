"use server";

import { type ActionResult, attempt } from "@/app/server/act";
import { fieldsOf, uploadOf } from "@/app/server/form-fields";
import { demand } from "@/lib/procedure/roles";
import { inWorker } from "@/lib/services/background/in-worker";
import type { WordEdits } from "@/lib/services/drafts/word-edits";

export async function readWordAction(form: FormData): Promise<ActionResult<WordEdits>> {
  const { draft = "", language } = fieldsOf(form);
  return attempt(async (context) => {
    demand(context.actor, "draft");
    const { bytes } = await uploadOf(form, "file");
    return inWorker("uploads", "readWordEdits", context, draft, { language, bytes });
  });
}
