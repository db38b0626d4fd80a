"use server";

import { refresh } from "next/cache";
import { boardPath, withQuery } from "@/app/paths";
import { act, type ActionResult, attempt } from "@/app/server/act";
import { fieldsOf } from "@/app/server/form-fields";
import { type OwnView, saveMemberView } from "@/lib/services/board/member-views";
import { type FinalMergePlan, planFinalMerge, saveFinal } from "@/lib/services/board/save-final";

/** A view that the page wrote into its form. What is no JSON is left for the service to refuse. */
function viewIn(json?: string): unknown {
  try {
    return json && JSON.parse(json);
  } catch {
    return json;
  }
}

export async function saveMemberViewAction(form: FormData): Promise<ActionResult<OwnView>> {
  const { circular = "", rule = "", started, shown, ...view } = fieldsOf(form);
  const sent = { ...view, started: viewIn(started), shown: viewIn(shown) };
  const result = await attempt((context) => saveMemberView(context, circular, rule, sent));
  // After a conflict too, so that the page can show what the other tab saved.
  if (!result.failure || result.failure.kind === "conflict") refresh();
  return result;
}

export async function planFinalMergeAction(form: FormData): Promise<ActionResult<FinalMergePlan>> {
  const { circular = "", rule = "", ...final } = fieldsOf(form);
  return attempt((context) => planFinalMerge(context, circular, rule, { markdown: "", ...final }));
}

export async function saveFinalAction(form: FormData): Promise<ActionResult> {
  const { circular = "", rule = "", ...final } = fieldsOf(form);
  const choices = Object.keys(final).flatMap((name) =>
    name.startsWith("choice-") ? [final[name]] : [],
  );
  return act(async (context) => {
    await saveFinal(context, circular, rule, { markdown: "", ...final, choices });
    return withQuery(`${boardPath(circular, rule)}/final`, { lang: final.language });
  });
}
