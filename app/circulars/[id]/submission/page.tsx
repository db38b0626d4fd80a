import { randomUUID } from "node:crypto";
import { Countdown } from "@/app/components/comments/drafting/countdown";
import { OurStanding } from "@/app/components/comments/our-standing";
import { PageHeading } from "@/app/components/frame/page-heading";
import { Pager } from "@/app/components/pager";
import { circularPath, ourSubmissionPath, submissionPath, withQuery } from "@/app/paths";
import { definePage } from "@/app/server/define-page";
import { formatInstant } from "@/lib/messages/dates";
import { may } from "@/lib/procedure/roles";
import { guessLanguage } from "@/lib/redline/guess-language";
import { checkInput } from "@/lib/services/input";
import { pageOf, pageQuery } from "@/lib/services/page";
import { readOurLetter } from "@/lib/services/submissions/letter";
import { readOurSubmission } from "@/lib/services/submissions/our-submission";
import { DraftList } from "./draft-list";
import { Drafting } from "./drafting";
import { Dropped } from "./dropped";
import { MoveForm } from "./move-form";
import { OnRecord } from "./on-record";
import { SubmitForm } from "./submit-form";
import { SupportForm } from "./support-form";
import { WordPanel } from "./word-panel";

const size = 50;

/** Enough to tell their language by. */
const mostLetters = 5000;

export default definePage<"id">(async (request) => {
  const { context, params, query, locale, translate } = request;
  const wording = { locale, translate };
  const ours = await readOurSubmission(context, params.id, locale);
  const { circular, drafts, standing, dropped, fingerprint } = ours;
  const { id, number, deadline, now, stage } = circular;
  // A part that has emptied gives way to the last one.
  const lastOffset = Math.max(0, Math.ceil(drafts.length / size) - 1) * size;
  const offset = Math.min(checkInput(pageQuery, { offset: query.offset }).offset, lastOffset);
  const part = pageOf(drafts, { offset, limit: size });
  const path = ourSubmissionPath(id);
  const warnedParts = new Set(
    drafts.flatMap(({ problems }, index) => (problems.length > 0 ? Math.floor(index / size) : [])),
  );
  const moves = part.items
    .filter(({ problems }) => problems.includes("corrected"))
    .map(
      ({ comment }) =>
        [comment.id, <MoveForm key={comment.id} {...{ request, comment }} />] as const,
    );
  const words = drafts
    .map(({ comment }) => comment.text)
    .join(" ")
    .slice(0, mostLetters)
    .trim();
  const changed = dropped.length > 0 || drafts.some(({ sent }) => !sent);
  const count = part.items.filter(({ problems }) => problems.length > 0).length;
  const letters = may(context.actor, "submit") ? await readOurLetter(context, id) : {};
  const submitForm = (
    <SubmitForm
      {...{ deadline, now, letters }}
      reviewed={fingerprint}
      attempt={randomUUID()}
      language={words ? guessLanguage(words) : locale}
      count={drafts.length}
    >
      {standing && stage === "open" && (
        <p className="notice">
          {translate("commenting.replaces", {
            receipt: standing.receipt,
            cosigners: standing.cosigners.length,
          })}
        </p>
      )}
    </SubmitForm>
  );
  return (
    <Drafting request={request} ours={{ ...ours, drafts: part.items }} refreshes>
      <div className="stack">
        <PageHeading
          above={<a href={circularPath(id)}>{translate("terms.circular", { number })}</a>}
          title={translate("commenting.ours")}
          actions={
            <a className="button" href={circularPath(id)}>
              {translate("commenting.toCircular")}
            </a>
          }
        >
          {translate("commenting.deadline", { deadline: formatInstant(deadline, locale) })}{" "}
          <Countdown {...{ deadline, now }} />
        </PageHeading>
        <div className="with-sidebar">
          <div className="stack">
            <OurStanding {...{ ours, wording }} />
            <h2>{translate("commenting.ourComments", { count: drafts.length })}</h2>
            {drafts.length === 0 && (
              <p className="empty">
                {standing && stage !== "open" ? (
                  <a href={submissionPath(id, standing.receipt)}>
                    {translate("commenting.seeSent")}
                  </a>
                ) : (
                  translate("commenting.noDrafts")
                )}
              </p>
            )}
            <DraftList extras={new Map(moves)} />
            <Pager {...{ size, path, translate }} page={part} query={{ offset: String(offset) }} />
            {stage === "open" && <SupportForm {...{ request, ours }} />}
            {stage === "open" && <Dropped {...{ ours, wording }} />}
            {drafts.length > 0 && (
              <section className="card stack">
                <h2>{translate("commenting.send")}</h2>
                {count > 0 && (
                  <p className="notice caution">{translate("commenting.problems", { count })}</p>
                )}
                {lastOffset > 0 && (
                  <p className="notice actions">
                    {translate("commenting.inParts", { count: drafts.length })}
                    {[...warnedParts].map((index) => (
                      <a key={index} href={withQuery(path, { offset: index * size })}>
                        {translate("commenting.warningsOn", { page: index + 1 })}
                      </a>
                    ))}
                  </p>
                )}
                {!may(context.actor, "submit") ? (
                  <p className="muted">{translate("commenting.focalPointSends")}</p>
                ) : changed ? (
                  submitForm
                ) : (
                  <details
                    open={letters.letter?.name !== standing?.attachment && Boolean(letters.letter)}
                  >
                    <summary>{translate("commenting.allSent")}</summary>
                    <div className="spaced">{submitForm}</div>
                  </details>
                )}
              </section>
            )}
          </div>
          <div className="stack">
            <OnRecord {...{ ours, wording }} />
            {stage !== "decided" && <WordPanel {...{ circular, wording }} />}
          </div>
        </div>
      </div>
    </Drafting>
  );
});
