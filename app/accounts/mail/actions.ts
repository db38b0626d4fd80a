"use server";

import { act, type ActionResult } from "@/app/server/act";
import { retryMail } from "@/lib/services/notices/mail-queue";

export async function retryMailAction(): Promise<ActionResult> {
  return act(retryMail);
}
