"use server";

import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { circularPath } from "@/app/paths";
import { type ActionResult, attempt } from "@/app/server/act";
import { uploadOf } from "@/app/server/form-fields";
import { convert } from "@/lib/jobs/convert";
import { demand } from "@/lib/procedure/roles";
import { importCircular, previewImport } from "@/lib/services/circulars/import";
import { CircularPreview } from "./preview";

/** Answers with a preview, unless the button that confirms it was pressed. */
export async function importAction(form: FormData): Promise<ActionResult<ReactNode>> {
  return attempt(async (context, wording) => {
    demand(context.actor, "draft");
    const { bytes, name } = await uploadOf(form, "file");
    const file = await convert("circular", bytes, name);
    if (form.has("confirmed")) redirect(circularPath((await importCircular(context, file)).id));
    return <CircularPreview {...await previewImport(context, file)} wording={wording} />;
  });
}
