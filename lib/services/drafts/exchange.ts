import { z } from "zod";
import type { DraftContent } from "../../drafting/content";
import { Refusal } from "../../messages/refusal";
import type { Language } from "../../text/language";
import type { Context } from "../context";
import { checkInput, languageInput } from "../input";
import { type Desk, readDesk } from "./desk";
import { saveDraft, saveNumberInput } from "./save";

export interface Exchange {
  readonly language: Language;
  /** Who typed it. If someone else has since signed in there, it is not saved under their name. */
  readonly user: string;
  readonly after: number;
  readonly content?: DraftContent;
}

export interface ExchangeAnswer {
  /** Whether the desk's content now holds what was sent. */
  readonly accepted: boolean;
  readonly desk: Desk;
}

const input = z.object({
  language: languageInput,
  user: z.string(),
  after: saveNumberInput,
  content: z.looseObject({}).optional(),
});

/** Saves what a desk sends, if anything, and answers with the draft as it now is. */
export async function exchangeSave(
  context: Context,
  id: string,
  sent: unknown,
): Promise<ExchangeAnswer> {
  const { language, user, after, content } = checkInput(input, sent);
  if (context.actor.userId !== user) throw new Refusal("signed-out", "desk.signedOut");
  let accepted = content !== undefined;
  try {
    if (content) await saveDraft(context, id, { ...content, language, after });
  } catch (error) {
    // The desk has the save that it edited, and merges for itself where the server cannot.
    const cause = error instanceof Refusal && error.key;
    if (cause !== "drafts.overtaken" && cause !== "drafts.unknownSave") throw error;
    accepted = false;
  }
  const desk = await readDesk(context, id, language);
  if (desk.baseline.language !== language) throw new Refusal("not-found", "drafts.noTranslation");
  return { accepted, desk };
}
