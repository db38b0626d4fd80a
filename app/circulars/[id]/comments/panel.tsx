import type { ReactNode } from "react";
import { commentsPath, ourSubmissionPath, submissionsPath } from "@/app/paths";
import type { PageRequest } from "@/app/server/define-page";
import { may } from "@/lib/procedure/roles";
import type { CircularSummary } from "@/lib/records/circular-summary";
import type { OurSubmission } from "@/lib/services/submissions/our-submission";
import type { Posted } from "@/lib/services/submissions/posted";
import { SupportForm } from "../submission/support-form";

interface Props {
  readonly request: PageRequest<"id">;
  readonly circular: CircularSummary;
  readonly posted: Posted;
  readonly ours?: OurSubmission;
}

/** What has been said of a circular, and how this reader can add to it. */
export function CommentsPanel({
  request,
  circular: { id, stage },
  posted,
  ours,
}: Props): ReactNode {
  const {
    context: { actor },
    translate,
  } = request;
  return (
    <section className="card stack tight screen-only" aria-labelledby="comments">
      <h2 id="comments">{translate("comments.title")}</h2>
      {posted.total > 0 ? (
        <a href={commentsPath(id)}>{translate("comments.count", { count: posted.total })}</a>
      ) : (
        <p className="muted">{translate("comments.none")}</p>
      )}
      {(posted.submissions > 0 || may(actor, "register")) && (
        <a href={submissionsPath(id)}>
          {translate(may(actor, "register") ? "submissions.whoAnswered" : "submissions.title")}
        </a>
      )}
      {actor.role === "public" && stage === "open" && (
        <p className="muted small">{translate("comments.signIn")}</p>
      )}
      {may(actor, "comment") && <a href={ourSubmissionPath(id)}>{translate("commenting.ours")}</a>}
      {ours && stage === "open" && (
        <>
          <p className="muted small">{translate("commenting.how")}</p>
          <SupportForm {...{ request, ours }} />
        </>
      )}
    </section>
  );
}
