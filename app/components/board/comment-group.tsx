import { Fragment, type ReactNode } from "react";
import { submissionPath } from "@/app/paths";
import type { Wording } from "@/app/server/locale";
import type { Dossier } from "@/lib/records/dossier";
import { signatoriesOf, type SubmittedComment } from "@/lib/records/submission";
import { groupBy } from "@/lib/redline/merge/content";
import type { CommentGroup } from "@/lib/services/board/group-comments";
import { translatedProposals } from "@/lib/services/board/translated-proposals";
import { addressInWords } from "@/lib/text/address-words";
import { directionOf, type Language } from "@/lib/text/language";
import { BureauResponseView } from "../comments/bureau-response";
import { CommentSubject } from "../comments/comment-subject";
import styles from "../comments/comments.module.css";
import { proposedChangeHtml } from "../comments/proposed-change";
import { RuledTimely } from "../comments/ruled-timely";
import { ProposedText, TypedText } from "../comments/typed-text";
import { BureauTools } from "./bureau-tools";
import { TranslatedProposalView } from "./translated-proposal";

interface Props {
  readonly dossier: Dossier;
  readonly group: CommentGroup;
  /** That of the text beside which it stands. */
  readonly language: Language;
  /** Names its provision, where it does not stand beside it. */
  readonly apart?: boolean;
  readonly editable?: boolean;
  readonly wording: Wording;
}

function namesOf(comment: SubmittedComment): string {
  return signatoriesOf(comment)
    .map(({ name }) => name)
    .join(", ");
}

/** Identical comments, once, with every administration that made them. */
export function CommentGroupCard({
  dossier,
  group,
  language,
  apart,
  editable,
  wording,
}: Props): ReactNode {
  const { locale, translate } = wording;
  const { position, comments, change, earlier } = group;
  const { circular, revision } = dossier;
  const translationsOf = ({ id }: SubmittedComment): Dossier["translations"] =>
    dossier.translations.filter(({ commentId }) => commentId === id);
  const responses = dossier.responses.filter(({ commentId }) =>
    comments.some(({ id }) => id === commentId),
  );
  const distinct = groupBy(responses, ({ verdict, reasons }) => verdict + reasons);
  const answeredBy = (alike: typeof responses): string =>
    comments
      .filter(({ id }) => alike.some(({ commentId }) => commentId === id))
      .map(namesOf)
      .join(", ");
  const texts = [...new Set(comments.map(({ text }) => text))];
  return (
    <article className={styles.comment} dir={directionOf(locale)} lang={locale}>
      <header>
        <span className={`badge ${position}`}>{translate(`terms.position.${position}`)}</span>
        <span>
          {comments.map((comment, index) => (
            <span key={comment.id}>
              {index > 0 && ", "}
              <a href={submissionPath(circular.id, comment.receipt)}>{namesOf(comment)}</a>
              {comment.attachment && (
                <a
                  className={`screen-only ${styles.letter}`}
                  href={`${submissionPath(circular.id, comment.receipt)}/attachment`}
                  aria-label={translate("papers.letterOf", {
                    name: comment.administration.name,
                    file: comment.attachment,
                  })}
                >
                  {translate("papers.letter")}
                </a>
              )}
            </span>
          ))}
        </span>
        {apart && comments[0].provision && (
          <span className="muted">{addressInWords(comments[0].provision, translate)}</span>
        )}
      </header>
      <RuledTimely {...{ comments, translate }} />
      {earlier && <p className="hint">{translate("board.madeEarlier")}</p>}
      {texts.map((text) => {
        const saying = comments.filter((comment) => comment.text === text);
        const translation = saying.flatMap(translationsOf).find((each) => each.language === locale);
        return (
          <div key={text} className="stack tight">
            {texts.length > 1 && <span className="hint">{saying.map(namesOf).join(", ")}</span>}
            {[...new Map(saying.map((each) => [`${each.kind} ${each.quote}`, each]))].map(
              ([key, comment]) => (
                <CommentSubject key={key} {...{ comment, translate }} />
              ),
            )}
            {text && <TypedText text={text} language={saying[0].language} />}
            {translation && (
              <div className={styles.translation}>
                <span className="hint">{translate("board.translatedByBureau")}</span>
                <TypedText text={translation.text} language={translation.language} />
              </div>
            )}
          </div>
        );
      })}
      {change && <ProposedText html={proposedChangeHtml(change, revision.rule, translate)} />}
      {change && change.text.language !== language && change.blocks.length > 0 && (
        <p className="hint">
          {translate("board.proposedIn", {
            language: translate(`terms.language.${change.text.language}`),
          })}
        </p>
      )}
      {translatedProposals(dossier, comments).map((proposal) => (
        <TranslatedProposalView
          key={proposal.language}
          rule={revision.rule}
          open={Boolean(editable) || [locale, language].includes(proposal.language)}
          {...{ proposal, translate }}
        />
      ))}
      {distinct.map((alike) => (
        <Fragment key={alike[0].commentId}>
          {alike.length < comments.length && <span className="hint">{answeredBy(alike)}</span>}
          <BureauResponseView response={alike[0]} translate={translate} />
        </Fragment>
      ))}
      {responses.length > 0 && responses.length < comments.length && (
        <p className="hint">
          {translate("board.unanswered", { count: comments.length - responses.length })}
        </p>
      )}
      {editable && (
        <BureauTools
          circular={circular.id}
          rule={revision.rule}
          response={responses[0]}
          answeredApart={distinct
            .slice(1)
            .flatMap((alike) => alike.map(({ commentId }) => commentId))}
          comments={comments.map((comment) => ({
            id: comment.id,
            author: namesOf(comment),
            language: comment.language,
            revisionId: comment.revisionId,
            provision: comment.provision,
            proposedText: comment.proposedText,
            translations: translationsOf(comment),
          }))}
        />
      )}
    </article>
  );
}
