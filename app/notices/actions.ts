"use server";

import { markRead } from "@/lib/services/notices/inbox";
import { act, type ActionResult } from "../server/act";

export async function markReadAction(): Promise<ActionResult> {
  return act(markRead);
}
