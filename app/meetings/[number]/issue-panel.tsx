import type { ReactNode } from "react";
import { ActionForm } from "@/app/components/form/action-form";
import { Checkbox } from "@/app/components/form/field";
import { GatedSubmit } from "@/app/components/gate/gated-submit";
import { MeetingChecks } from "@/app/components/gate/meeting-checks";
import { boardPath } from "@/app/paths";
import { anchorOf } from "@/lib/formats/html/setting";
import type { Translate } from "@/lib/messages/translator";
import type { IssueReview } from "@/lib/services/meetings/review";
import { addressInWords } from "@/lib/text/address-words";
import { issueDocumentAction } from "../actions";

interface Props {
  readonly meeting: number;
  readonly review: IssueReview;
  /** How many Board documents the meeting already has. */
  readonly issued: number;
  readonly translate: Translate;
}

/** Lists the comments left unanswered before the Board document goes out. */
export function IssuePanel({ meeting, review, issued, translate }: Props): ReactNode {
  const { open, unanswered, firstUnanswered, lapsed, checked } = review;
  return (
    <section className="card stack">
      <div>
        <h2>{translate("meetings.issue", { issued })}</h2>
        <p className="hint">{translate("meetings.issueLead")}</p>
      </div>
      {lapsed.map(({ circular, rule, receipts }) => (
        <p key={`${circular} ${rule}`} className="notice caution">
          <a href={boardPath(circular, rule)}>{translate("board.lapsed", { rule, receipts })}</a>
        </p>
      ))}
      {unanswered > 0 && (
        <details open={!open && unanswered <= 20}>
          <summary>{translate("board.unansweredNotice", { count: unanswered })}</summary>
          <ul className="small">
            {firstUnanswered.map(({ id, circular, rule, provision, administration }) => (
              <li key={id}>
                <a
                  href={
                    boardPath(circular, rule) + (provision ? `#${anchorOf(provision, rule)}` : "")
                  }
                >
                  {translate("terms.rule", { rule })}
                  {provision && `, ${addressInWords(provision, translate)}`}
                </a>
                {" · "}
                {administration.name}
              </li>
            ))}
            {unanswered > firstUnanswered.length && (
              <li>{translate("papers.andMore", { count: unanswered - firstUnanswered.length })}</li>
            )}
          </ul>
        </details>
      )}
      <MeetingChecks {...{ checked, translate }} />
      {open ? (
        <p className="muted">{translate("meetings.stillOpen", { circular: open })}</p>
      ) : (
        <ActionForm action={issueDocumentAction} confirm={translate("meetings.confirmIssue")}>
          <input type="hidden" name="meeting" value={meeting} />
          {unanswered > 0 && (
            <Checkbox
              name="unanswered"
              value={unanswered}
              required
              label={translate("meetings.issueAnyway")}
            />
          )}
          <GatedSubmit problems={checked.flatMap(({ problems }) => problems)} translate={translate}>
            {translate("meetings.issueButton")}
          </GatedSubmit>
        </ActionForm>
      )}
    </section>
  );
}
