import type { Translate } from "@/lib/messages/translator";
import type { Saving } from "@/lib/services/submissions/save-comment";
import type { CheckedComment } from "@/lib/services/submissions/unsent";
import { proposedChangeHtml } from "../proposed-change";

/** A draft as the browser holds it. The server draws its redline, so the browser needs no code for that. */
export interface DraftView extends Omit<CheckedComment, "change"> {
  readonly sent?: boolean;
  readonly redlineHtml?: string;
}

export interface SavingView {
  readonly accepted: boolean;
  readonly stored?: DraftView;
}

export function viewComment({ change, ...draft }: CheckedComment, translate: Translate): DraftView {
  const redlineHtml = change && proposedChangeHtml(change, draft.comment.rule, translate);
  return { ...draft, redlineHtml };
}

export function viewSaving({ saved, stored }: Saving, translate: Translate): SavingView {
  return { accepted: saved, stored: stored && viewComment(stored, translate) };
}
