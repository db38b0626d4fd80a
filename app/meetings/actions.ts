"use server";

import { inWorker } from "@/lib/services/background/in-worker";
import { announce } from "@/lib/services/meetings/announce";
import { createMeeting } from "@/lib/services/meetings/create";
import { boardDocumentPath, meetingPath } from "../paths";
import { act, type ActionResult } from "../server/act";
import { fieldsOf } from "../server/form-fields";

export async function createMeetingAction(form: FormData): Promise<ActionResult> {
  return act(async (context) => meetingPath((await createMeeting(context, fieldsOf(form))).number));
}

export async function issueDocumentAction(form: FormData): Promise<ActionResult> {
  const { meeting = "", ...fields } = fieldsOf(form);
  return act(async (context) => {
    const revision = await inWorker("changes", "issueDocument", context, meeting, fields);
    return boardDocumentPath(Number(meeting), revision);
  });
}

export async function announceAction(form: FormData): Promise<ActionResult> {
  const { meeting = "", ...fields } = fieldsOf(form);
  return act(
    async (context) =>
      `${meetingPath(Number(meeting))}/announcements/${await announce(context, meeting, fields)}`,
  );
}
