import type { ReactNode } from "react";
import { placeInWords } from "@/app/components/comments/comment-subject";
import { TypedText } from "@/app/components/comments/typed-text";
import { ActionForm } from "@/app/components/form/action-form";
import { Submit } from "@/app/components/form/field";
import { submissionPath } from "@/app/paths";
import type { Wording } from "@/app/server/locale";
import type { OurSubmission } from "@/lib/services/submissions/our-submission";
import { restoreAction } from "./actions";

interface Props {
  readonly ours: OurSubmission;
  readonly wording: Wording;
}

const mostListed = 50;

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
          {dropped.slice(0, mostListed).map((comment) => (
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
        {dropped.length > mostListed && (
          <a href={submissionPath(circular.id, standing.receipt)}>
            {translate("commenting.moreDropped", { count: dropped.length - mostListed })}
          </a>
        )}
        {dropped.length > 1 && (
          <Submit className="button">{translate("commenting.restoreAll")}</Submit>
        )}
      </ActionForm>
    </section>
  );
}
