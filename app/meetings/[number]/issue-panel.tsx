import type { ReactNode } from "react";
import { ActionForm } from "@/app/components/form/action-form";
import { Checkbox, Submit } from "@/app/components/form/field";
import { boardPath } from "@/app/paths";
import { anchorOf } from "@/lib/formats/html/setting";
import type { Translate } from "@/lib/messages/translator";
import type { Dossier } from "@/lib/records/dossier";
import { unansweredIn } from "@/lib/services/board/consolidate";
import { addressInWords } from "@/lib/text/address-words";
import { issueDocumentAction } from "../actions";

interface Props {
  readonly meeting: number;
  readonly dossiers: readonly Dossier[];
  /** How many Board documents the meeting already has. */
  readonly issued: number;
  readonly translate: Translate;
}

/** Lists the comments left unanswered before the Board document goes out. */
export function IssuePanel({ meeting, dossiers, issued, translate }: Props): ReactNode {
  const open = dossiers.find(({ circular }) => circular.stage === "open")?.circular;
  const unanswered = dossiers.flatMap((dossier) =>
    unansweredIn(dossier).map((comment) => ({ ...comment, circular: dossier.circular.id })),
  );
  return (
    <section className="card stack">
      <div>
        <h2>{translate("meetings.issue", { issued })}</h2>
        <p className="hint">{translate("meetings.issueLead")}</p>
      </div>
      {unanswered.length > 0 && (
        <details open={!open && unanswered.length <= 20}>
          <summary>{translate("board.unansweredNotice", { count: unanswered.length })}</summary>
          <ul className="small">
            {unanswered.map(({ id, circular, rule, provision, administration }) => (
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
          </ul>
        </details>
      )}
      {open ? (
        <p className="muted">{translate("meetings.stillOpen", { circular: open.number })}</p>
      ) : (
        <ActionForm action={issueDocumentAction} confirm={translate("meetings.confirmIssue")}>
          <input type="hidden" name="meeting" value={meeting} />
          {unanswered.length > 0 && (
            <Checkbox
              name="unanswered"
              value={unanswered.length}
              required
              label={translate("meetings.issueAnyway")}
            />
          )}
          <Submit>{translate("meetings.issueButton")}</Submit>
        </ActionForm>
      )}
    </section>
  );
}
