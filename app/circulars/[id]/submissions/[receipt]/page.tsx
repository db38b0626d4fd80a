import { Fragment, type ReactNode } from "react";
import { CommentCard } from "@/app/components/comments/comment-card";
import { TypedText } from "@/app/components/comments/typed-text";
import { Downloads } from "@/app/components/downloads";
import { PageHeading } from "@/app/components/frame/page-heading";
import { LocalTime } from "@/app/components/local-time";
import { Pager } from "@/app/components/pager";
import { circularPath, submissionPath, submissionsPath } from "@/app/paths";
import { definePage } from "@/app/server/define-page";
import type { MessageKey } from "@/lib/messages/catalogue";
import { formatInstant } from "@/lib/messages/dates";
import { showComments } from "@/lib/records/shown-comments";
import { checkInput } from "@/lib/services/input";
import { pageOf, pageQuery } from "@/lib/services/page";
import { readSubmission } from "@/lib/services/submissions/read";
import { languageNames } from "@/lib/text/language";
import { FailedArrivals } from "../failed-arrivals";
import { Rulings } from "./rulings";
import { Tools } from "./tools";

const size = 100;
const mostWithReceipt = 5;

export default definePage<"id" | "receipt">(async ({ context, params, query, ...wording }) => {
  const { locale, translate } = wording;
  const submission = await readSubmission(context, params.id, params.receipt, locale);
  const { circular, receipt, administration, cosigners, standing, receivedAt, endedAt } =
    submission;
  const { channel, enteredAt, submittedBy, attachment, returnReason } = submission;
  const page = pageOf(
    submission.comments,
    checkInput(pageQuery, { offset: query.offset, limit: size }),
  );
  // In the answer to Submit. They were reviewed a moment ago, and others may be waiting for their receipts.
  const isBrief =
    context.arrivedAt?.getTime() === receivedAt.getTime() && page.total > mostWithReceipt;
  const comments = isBrief ? [] : await showComments(context, circular.id, page.items);
  const path = submissionPath(circular.id, receipt);
  const timeOf = (instant: Date): string => formatInstant(instant, locale, { seconds: true });
  const entered = enteredAt && {
    time: timeOf(enteredAt),
    name: submittedBy ?? translate("terms.role.bureau"),
  };
  const facts: [MessageKey, ReactNode][] = [
    ["submissions.receipt", <strong key="receipt">{receipt}</strong>],
    [
      "submissions.received",
      <Fragment key="received">
        <time dateTime={receivedAt.toISOString()}>{timeOf(receivedAt)}</time>
        <LocalTime instant={receivedAt} locale={locale} />
      </Fragment>,
    ],
    ["submissions.deadline", timeOf(circular.deadline)],
    ["submissions.cosigners", cosigners.map(({ name }) => name).join(", ")],
    ["submissions.channel", channel && translate(`submissions.channel.${channel}`)],
    ["submissions.entered", entered && translate("submissions.enteredBy", entered)],
    ["submissions.sentBy", !channel && submittedBy],
    ["submissions.language", languageNames[submission.language]],
    [
      "submissions.attachment",
      attachment && (
        <a key="file" href={`${path}/attachment`} className="typed">
          <bdi>{attachment}</bdi>
        </a>
      ),
    ],
    [
      "submissions.hash",
      <code key="hash" className="typed small">
        {submission.hash}
      </code>,
    ],
  ];
  return (
    <div className="stack medium">
      <PageHeading
        above={
          <>
            <a href={circularPath(circular.id)}>
              {translate("terms.circular", { number: circular.number })}
            </a>
            <a href={submissionsPath(circular.id)}>{translate("submissions.title")}</a>
          </>
        }
        title={translate("submissions.of", { name: administration.name })}
        downloads={
          <Downloads
            target={{ kind: "submission", circular: circular.id, receipt }}
            lang={locale}
          />
        }
      />
      <div className={`notice ${standing === "current" ? "success" : "caution"}`}>
        <p>
          <strong>
            {translate(
              submission.ruledTimely && standing === "current"
                ? "ruling.badge"
                : `terms.standing.${standing}`,
            )}
            .
          </strong>{" "}
          {translate("submissions.meaning", { standing, time: endedAt ? timeOf(endedAt) : "" })}
        </p>
        {returnReason && <TypedText text={returnReason} />}
      </div>
      <dl className="card facts">
        {facts.map(
          ([name, value]) =>
            value && (
              <Fragment key={name}>
                <dt>{translate(name)}</dt>
                <dd>{value}</dd>
              </Fragment>
            ),
        )}
      </dl>
      <FailedArrivals {...{ context, receipt, wording }} circular={circular.id} />
      <Rulings {...{ context, submission, wording }} />
      <Tools {...{ submission, translate }} actor={context.actor} />
      {page.total > 0 && <h2>{translate("comments.count", { count: page.total })}</h2>}
      {comments.map((comment) => (
        <CommentCard key={comment.id} circular={circular.id} {...{ comment, wording }} unsigned />
      ))}
      {isBrief ? (
        <p>
          <a className="button" href={path}>
            {translate("commenting.seeSent")}
          </a>
        </p>
      ) : (
        <Pager {...{ page, size, path, query, translate }} />
      )}
    </div>
  );
});
