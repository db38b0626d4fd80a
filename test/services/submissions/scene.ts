import { randomUUID } from "node:crypto";
import type { Context } from "@/lib/services/context";
import { issueCorrigendum } from "@/lib/services/corrigenda/issue";
import { startCorrection } from "@/lib/services/corrigenda/start";
import { readOurSubmission } from "@/lib/services/submissions/our-submission";
import { saveComment } from "@/lib/services/submissions/save-comment";
import { submitUnsent } from "@/lib/services/submissions/submit-unsent";
import type { Database } from "@/lib/store/database";
import { handling } from "../../support/drafted";
import { actingAs } from "../../support/people";

export const days = {
  rule: "9.27",
  before:
    "1 The notice is examined.\n\n2 The period is five days.\n\n3 This provision is out of date and goes.\n",
  after: "1 The notice is examined.\n\n2 The period is seven days.\n\n2.1 Holidays count too.\n",
};

export async function drafted(
  context: Context,
  circular: string,
  content: object,
  form: object = {},
) {
  const filled = { rule: "9.27", provision: "2", position: "question", text: "Why?", ...content };
  return saveComment(context, circular, {
    id: randomUUID(),
    version: 0,
    ...form,
    content: filled,
  });
}

/** Reviews the drafts and submits them. */
export async function sent(
  context: Context,
  circular: string,
  letter?: { name: string; bytes: Uint8Array },
) {
  const { fingerprint } = await readOurSubmission(context, circular);
  return submitUnsent(
    context,
    circular,
    { language: "en", reviewed: fingerprint, key: randomUUID() },
    letter,
  );
}

export async function corrected(database: Database, circular: string, markdown: string) {
  const staff = await actingAs(database, "bureau");
  const draft = await startCorrection(staff, circular, days.rule);
  await handling(staff, draft).save({ markdown });
  await issueCorrigendum(staff, circular, {
    language: "en",
    explanation: "A slip.",
    reason: "Known.",
    drafts: [draft],
  });
}
