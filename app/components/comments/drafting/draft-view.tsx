import type { ReactNode } from "react";
import type { Translate } from "@/lib/messages/translator";
import type { CheckedComment } from "@/lib/services/submissions/unsent";
import { ProposedChangeView } from "../proposed-change";

/** A draft as the browser holds it. The server draws its redline, so the browser needs no code for that. */
export interface DraftView extends Omit<CheckedComment, "change"> {
  readonly sent?: boolean;
  readonly redline?: ReactNode;
}

export function viewDraft({ change, ...draft }: CheckedComment, translate: Translate): DraftView {
  const { rule } = draft.comment;
  return { ...draft, redline: change && <ProposedChangeView {...{ change, rule, translate }} /> };
}
