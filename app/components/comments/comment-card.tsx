import type { ReactNode } from "react";
import { placePath, revisionPath, submissionPath } from "@/app/paths";
import type { Wording } from "@/app/server/locale";
import type { ShownComment } from "@/lib/records/shown-comments";
import { signatoriesOf } from "@/lib/records/submission";
import { directionOf, type Language } from "@/lib/text/language";
import { BureauResponseView } from "./bureau-response";
import { CommentSubject, placeInWords } from "./comment-subject";
import styles from "./comments.module.css";
import { proposedChangeHtml } from "./proposed-change";
import { RuledTimely } from "./ruled-timely";
import { ProposedText, TypedText } from "./typed-text";

interface Props {
  readonly circular: string;
  readonly comment: ShownComment;
  /** The language of the text that it stands beside. Elsewhere it names its place and the decision. */
  readonly beside?: Language;
  /** Left out where the page already says whose it is. */
  readonly unsigned?: boolean;
  readonly wording: Wording;
}

/** One submitted comment. */
export function CommentCard({
  circular,
  comment,
  beside,
  unsigned,
  wording: { locale, translate },
}: Props): ReactNode {
  const { rule, provision, position, text, late, earlier, change, response, outcome } = comment;
  const proposedIn = change && change.blocks.length > 0 && change.text.language;
  return (
    <article className={styles.comment} lang={locale} dir={directionOf(locale)}>
      <header>
        <span className={`badge ${position}`}>{translate(`terms.position.${position}`)}</span>
        {!unsigned && (
          <a href={submissionPath(circular, comment.receipt)}>
            {signatoriesOf(comment)
              .map(({ name }) => name)
              .join(", ")}
          </a>
        )}
        {(!beside || earlier) && (
          <a
            className={styles.place}
            href={
              earlier
                ? revisionPath(circular, comment.revisionId)
                : placePath(circular, rule, provision)
            }
          >
            {placeInWords(comment, translate)}
          </a>
        )}
        {late && !unsigned && <span className="badge late">{translate("comments.late")}</span>}
      </header>
      {!unsigned && <RuledTimely comments={[comment]} translate={translate} />}
      {earlier && <p className="hint">{translate("comments.earlier")}</p>}
      <CommentSubject {...{ comment, translate }} />
      {text && <TypedText text={text} language={comment.language} />}
      {change && <ProposedText html={proposedChangeHtml(change, rule, translate)} />}
      {beside && proposedIn && proposedIn !== beside && (
        <p className="hint">
          {translate("comments.proposedIn", {
            language: translate(`terms.language.${proposedIn}`),
          })}
        </p>
      )}
      {response && <BureauResponseView {...{ response, translate }} />}
      {outcome && !beside && (
        <p className="small">
          <a href={placePath(circular, rule, null)}>{translate("comments.decision", { rule })}</a>{" "}
          <span className={`badge ${outcome}`}>{translate(`terms.outcome.${outcome}`)}</span>
        </p>
      )}
    </article>
  );
}
