"use server";

import { type ActionResult, attempt } from "@/app/server/act";
import { readFinalCheck } from "@/lib/services/board/check-final";
import type { Language } from "@/lib/text/language";
import { type LiveCheck, liveCheckOf } from "./live-check";

export async function checkTypedAction(
  circular: string,
  rule: string,
  typed: { readonly language: Language; readonly markdown: string },
): Promise<ActionResult<LiveCheck>> {
  return attempt(async (context, { translate }) =>
    liveCheckOf(await readFinalCheck(context, circular, rule, typed), typed.language, translate),
  );
}
