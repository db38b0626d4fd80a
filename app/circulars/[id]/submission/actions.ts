"use server";

import { headers } from "next/headers";
import { unstable_rethrow as rethrowNavigation } from "next/navigation";
import { ourSubmissionPath, submissionPath } from "@/app/paths";
import { act, type ActionResult } from "@/app/server/act";
import { arrivalOf, noteFailedArrival } from "@/app/server/arrival";
import { currentSessionKey } from "@/app/server/context";
import { database } from "@/app/server/database";
import { fieldsOf, uploadOf } from "@/app/server/form-fields";
import { Refusal } from "@/lib/messages/refusal";
import type { Actor } from "@/lib/procedure/roles";
import { circularId } from "@/lib/records/circular";
import { actorForSession } from "@/lib/services/accounts/authenticate";
import { moveComment } from "@/lib/services/submissions/move-comment";
import { restoreDropped } from "@/lib/services/submissions/our-submission";
import { submitUnsent } from "@/lib/services/submissions/submit-unsent";
import { draftSupport, supportCircular } from "@/lib/services/submissions/support";

/** `act`, for what submits. If the server fails it, its arrival is put on record all the same. */
async function actToSubmit(
  circular: string,
  step: Parameters<typeof act>[0],
): Promise<ActionResult> {
  try {
    return await act(step);
  } catch (error) {
    rethrowNavigation(error);
    const [{ arrivedAt }, key] = [arrivalOf(await headers()), await currentSessionKey()];
    if (arrivedAt && key) {
      const findActor = (): Promise<Actor> => actorForSession(database(), key);
      noteFailedArrival({ circular, arrivedAt, credential: key.id, findActor });
    }
    throw error;
  }
}

export async function submitAction(form: FormData): Promise<ActionResult> {
  const { circular = "", ...sent } = fieldsOf(form);
  const file = form.get("file");
  return actToSubmit(circular, async (context) => {
    // Only a browser without scripts sends its letter along.
    const chosen = file instanceof File && file.size > 0;
    const { receipt } = await submitUnsent(
      context,
      circular,
      sent,
      chosen ? await uploadOf(form, "file") : undefined,
    );
    return submissionPath(circularId(circular), receipt);
  });
}

const unreviewed = ["submissions.changedMeanwhile", "letter.changed", "letter.arriving"];

export async function supportAction(form: FormData): Promise<ActionResult> {
  const { circular = "", ...sent } = fieldsOf(form);
  return actToSubmit(circular, async (context) => {
    try {
      const { receipt } = await supportCircular(context, circular, sent);
      return submissionPath(circularId(circular), receipt);
    } catch (error) {
      // There are comments or a letter that the page did not show, so there is something to review after all.
      if (error instanceof Refusal && unreviewed.includes(error.key))
        return ourSubmissionPath(circular);
      throw error;
    }
  });
}

export async function draftSupportAction(form: FormData): Promise<ActionResult> {
  const { circular = "" } = fieldsOf(form);
  return act(async (context) => {
    await draftSupport(context, circular);
    return ourSubmissionPath(circular);
  });
}

export async function restoreAction(form: FormData): Promise<ActionResult> {
  const { circular = "", comment } = fieldsOf(form);
  return act(async (context) => void (await restoreDropped(context, circular, comment)));
}

export async function moveAction(form: FormData): Promise<ActionResult> {
  const { circular = "", ...sent } = fieldsOf(form);
  return act((context) => moveComment(context, circular, sent));
}
