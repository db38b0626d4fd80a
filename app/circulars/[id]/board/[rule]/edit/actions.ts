"use server";

import { type ActionResult, attempt } from "@/app/server/act";
import { inWorker } from "@/lib/services/background/in-worker";
import type { Language } from "@/lib/text/language";
import { type LiveCheck, liveCheckOf } from "./live-check";

export async function checkTypedAction(
  circular: string,
  rule: string,
  typed: { readonly language: Language; readonly markdown: string },
): Promise<ActionResult<LiveCheck>> {
  return attempt(async (context, { translate }) => {
    const check = await inWorker("pages", "readFinalCheck", context, circular, rule, typed);
    return liveCheckOf(check, typed.language, translate);
  });
}
