"use server";

import { type ActionResult, attempt } from "@/app/server/act";
import { fieldsOf, uploadOf } from "@/app/server/form-fields";
import { convert } from "@/lib/jobs/convert";
import { readWordEdits, type WordEdits } from "@/lib/services/drafts/word-edits";

export async function readWordAction(form: FormData): Promise<ActionResult<WordEdits>> {
  const { draft = "", language } = fieldsOf(form);
  return attempt(async (context) => {
    const { bytes } = await uploadOf(form, "file");
    return readWordEdits(context, draft, { language, bytes }, (file) => convert("word", file));
  });
}
