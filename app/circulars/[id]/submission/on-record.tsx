import type { ReactNode } from "react";
import { StandingBadge } from "@/app/components/comments/standing-badge";
import { submissionPath, submissionsPath } from "@/app/paths";
import type { Wording } from "@/app/server/locale";
import { formatInstant } from "@/lib/messages/dates";
import type { OurSubmission } from "@/lib/services/submissions/our-submission";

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
              <StandingBadge {...{ submission, translate }} />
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
