import type { ReactNode } from "react";
import { placeInWords } from "@/app/components/comments/comment-subject";
import { submissionsPath } from "@/app/components/comments/paths";
import { TypedText } from "@/app/components/comments/typed-text";
import { ActionForm } from "@/app/components/form/action-form";
import { Submit } from "@/app/components/form/field";
import { submissionPath } from "@/app/paths";
import type { Wording } from "@/app/server/locale";
import { formatInstant } from "@/lib/messages/dates";
import type { OurSubmission } from "@/lib/services/submissions/our-submission";
import { restoreAction } from "./actions";

interface Props {
  readonly ours: OurSubmission;
  readonly wording: Wording;
}

/** All that the administration has sent or co-signed on the circular. */
export function OnRecord({
  ours: { circular, submissions, cosigned },
  wording: { locale, translate },
}: Props): ReactNode {
  return (
    <section className="card stack tight">
      <h2>{translate("commenting.onRecord")}</h2>
      {submissions.length + cosigned.length === 0 && (
        <p className="muted">{translate("commenting.nothingOnRecord")}</p>
      )}
      <ul className="rows small">
        {[...submissions, ...cosigned].map((submission) => (
          <li key={submission.receipt}>
            <p className="actions apart">
              <a href={submissionPath(circular.id, submission.receipt)}>{submission.receipt}</a>
              <span className={`badge ${submission.standing}`}>
                {translate(`terms.standing.${submission.standing}`)}
              </span>
            </p>
            <p className="muted">
              {formatInstant(submission.receivedAt, locale, { seconds: true })}
            </p>
            {cosigned.includes(submission) && (
              <p>{translate("commenting.cosigned", { name: submission.administration.name })}</p>
            )}
          </li>
        ))}
      </ul>
      {circular.stage === "open" && (
        <a className="small" href={submissionsPath(circular.id)}>
          {translate("commenting.cosignOthers")}
        </a>
      )}
    </section>
  );
}

/** What the standing submission says and the drafts do not, so that a replacement drops nothing unseen. */
export function Dropped({
  ours: { circular, dropped, standing },
  wording: { translate },
}: Props): ReactNode {
  if (!standing || dropped.length === 0) return null;
  return (
    <section className="card stack">
      <h2>
        {translate("commenting.dropped", { count: dropped.length, receipt: standing.receipt })}
      </h2>
      <p className="muted">{translate("commenting.droppedHint")}</p>
      <ActionForm action={restoreAction}>
        <input type="hidden" name="circular" value={circular.id} />
        <ul className="rows small">
          {dropped.map((comment) => (
            <li key={comment.id} className="stack tight">
              <p className="actions">
                <span className={`badge ${comment.position}`}>
                  {translate(`terms.position.${comment.position}`)}
                </span>
                <span className="grows">{placeInWords(comment, translate)}</span>
                <Submit className="button small" name="comment" value={comment.id}>
                  {translate("commenting.restore")}
                </Submit>
              </p>
              {comment.text && <TypedText text={comment.text} language={comment.language} />}
            </li>
          ))}
        </ul>
        {dropped.length > 1 && (
          <Submit className="button">{translate("commenting.restoreAll")}</Submit>
        )}
      </ActionForm>
    </section>
  );
}
