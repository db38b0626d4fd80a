"use client";

import { type ReactNode, useEffect, useRef } from "react";
import { placePath } from "@/app/paths";
import { directionOf } from "@/lib/text/language";
import { ActionForm } from "../../form/action-form";
import { Submit } from "../../form/field";
import { useTranslate } from "../../messages";
import { CommentSubject, placeInWords } from "../comment-subject";
import cards from "../comments.module.css";
import { ProposedText, TypedText } from "../typed-text";
import { removeCommentAction } from "./actions";
import type { DraftView } from "./draft-view";
import styles from "./drafting.module.css";
import { useDrafts } from "./drafts";

export function CommentProblems({ problems }: Pick<DraftView, "problems">): ReactNode {
  const translate = useTranslate();
  return problems.map((problem) => (
    <p key={problem} className="notice caution">
      {translate(`commenting.problem.${problem}`)}
    </p>
  ));
}

interface Props {
  readonly draft: DraftView;
  /** Names its place, where it does not stand beside it. */
  readonly apart?: boolean;
  readonly children?: ReactNode;
}

export function DraftText({ draft, apart, children }: Props): ReactNode {
  const translate = useTranslate();
  const { owner, locale } = useDrafts();
  const { comment, sent, redlineHtml, problems } = draft;
  const { position, text, rule, provision } = comment;
  return (
    <article
      className={`${cards.comment} ${sent ? "" : styles.unsent} ${apart ? "" : "screen-only"}`}
      lang={locale}
      dir={directionOf(locale)}
    >
      <header>
        {position && (
          <span className={`badge ${position}`}>{translate(`terms.position.${position}`)}</span>
        )}
        {apart && (
          <a href={placePath(owner.circular, rule, provision)}>
            {placeInWords(comment, translate)}
          </a>
        )}
        <span className="muted">{translate(sent ? "commenting.sent" : "commenting.unsent")}</span>
      </header>
      <CommentSubject {...{ comment, translate }} />
      {text && <TypedText text={text} />}
      <ProposedText html={redlineHtml} />
      <CommentProblems problems={problems} />
      {children}
    </article>
  );
}

export function DraftCard({ draft, apart, children }: Props): ReactNode {
  const translate = useTranslate();
  const { owner, closed, begin, close } = useDrafts();
  const { id, version, savedBy, ...content } = draft.comment;
  const edit = useRef<HTMLButtonElement>(null);
  useEffect(() => {
    if (closed === id) edit.current?.focus();
  }, [closed, id]);
  return (
    <DraftText {...{ draft, apart }}>
      {children}
      <ActionForm
        action={() => removeCommentAction(owner.circular, { id, version })}
        confirm={translate(
          draft.sent ? "commenting.confirmRemoveSent" : "commenting.confirmRemove",
        )}
        onDone={() => close(id, "removed")}
        className="actions"
      >
        <button
          ref={edit}
          type="button"
          className="button small"
          onClick={() => begin({ id, version, content })}
        >
          {translate("commenting.edit")}
        </button>
        <Submit className="button small danger">{translate("commenting.remove")}</Submit>
        {apart && savedBy && (
          <span className="hint">{translate("commenting.savedBy", { name: savedBy })}</span>
        )}
      </ActionForm>
    </DraftText>
  );
}
