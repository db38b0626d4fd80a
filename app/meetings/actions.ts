"use server";

import { announce } from "@/lib/services/meetings/announce";
import { createMeeting } from "@/lib/services/meetings/create";
import { issueDocument } from "@/lib/services/meetings/issue-document";
import { meetingPath } from "../paths";
import { act, type ActionResult } from "../server/act";
import { fieldsOf } from "../server/form-fields";

export async function createMeetingAction(form: FormData): Promise<ActionResult> {
  return act(async (context) => meetingPath((await createMeeting(context, fieldsOf(form))).number));
}

export async function issueDocumentAction(form: FormData): Promise<ActionResult> {
  const { meeting = "", ...fields } = fieldsOf(form);
  return act(
    async (context) =>
      `${meetingPath(Number(meeting))}/documents/${await issueDocument(context, meeting, fields)}`,
  );
}

export async function announceAction(form: FormData): Promise<ActionResult> {
  const { meeting = "", ...fields } = fieldsOf(form);
  return act(
    async (context) =>
      `${meetingPath(Number(meeting))}/announcements/${await announce(context, meeting, fields)}`,
  );
}
