"use server";

import { type ActionResult, attempt } from "@/app/server/act";
import { fieldsOf, uploadOf } from "@/app/server/form-fields";
import { Refusal } from "@/lib/messages/refusal";
import { convert } from "@/lib/services/conversion/convert";
import type { Content } from "@/lib/services/drafts/content/content";
import { type Desk, readDesk } from "@/lib/services/drafts/desk";
import { saveDraft } from "@/lib/services/drafts/save";
import { readWordEdits, type WordEdits } from "@/lib/services/drafts/word-edits";

export interface Exchange {
  readonly id: string;
  readonly language: string;
  /** Who typed it. If someone else has since signed in here, it is not saved under their name. */
  readonly user: string;
  readonly after: number;
  readonly content?: Content;
}

export interface Answer {
  /** Whether the desk's content now holds what was sent. */
  readonly accepted: boolean;
  readonly desk: Desk;
}

/** Saves what is sent, if anything, and answers with the draft as it now is. */
export async function exchangeAction(exchange: Exchange): Promise<ActionResult<Answer>> {
  const { id, language, user, after, content } = exchange;
  return attempt(async (context) => {
    if (context.actor.userId !== user) throw new Refusal("signed-out", "desk.signedOut");
    let accepted = content !== undefined;
    try {
      if (content) await saveDraft(context, id, { ...content, language, after });
    } catch (error) {
      if (!(error instanceof Refusal && error.key === "drafts.overtaken")) throw error;
      accepted = false;
    }
    const desk = await readDesk(context, id, language);
    if (desk.footing.language !== language) throw new Refusal("not-found", "drafts.noTranslation");
    return { accepted, desk };
  });
}

export async function readWordAction(form: FormData): Promise<ActionResult<WordEdits>> {
  const { draft = "", language } = fieldsOf(form);
  return attempt(async (context) => {
    const { bytes } = await uploadOf(form, "file");
    return readWordEdits(context, draft, { language, bytes }, (file) => convert("word", file));
  });
}
