import type { ReactNode } from "react";
import { boardPath, withQuery } from "@/app/paths";
import type { Query } from "@/app/server/define-page";
import type { Translate } from "@/lib/messages/translator";
import { viewDecision } from "@/lib/records/decision";
import { commentFilterOf } from "@/lib/services/board/agenda-items";
import type { AgendaView } from "@/lib/services/board/agenda-view";
import { PositionCounts } from "../comments/position-counts";
import { MarkerTag } from "../document/marker-tag";
import styles from "./board.module.css";
import { FilterForm } from "./filter-form";

interface Props {
  readonly agenda: AgendaView;
  /** The meeting whose agenda it is. */
  readonly meeting?: number;
  readonly query: Query;
  readonly translate: Translate;
}

export function Agenda({ agenda, meeting, query, translate }: Props): ReactNode {
  const { lines, rules, administrations } = agenda;
  const filter = commentFilterOf(query);
  return (
    <section className="card stack">
      <div className="actions apart">
        <div>
          <h2>{translate("board.agenda")}</h2>
          <p className="hint">{translate("board.agendaLead")}</p>
        </div>
        <FilterForm {...{ administrations, query, translate }} />
      </div>
      {lines.length === 0 && (
        <p className="empty">{translate(rules > 0 ? "board.noMatch" : "meetings.noItems")}</p>
      )}
      <ol className="rows">
        {lines.map((line) => {
          const { circular, revision, title, language, counts, conflicts, unanswered, late } = line;
          const decisions = revision.decisions.map(viewDecision);
          const decision = decisions.findLast(
            ({ meetingNumber }) => !meeting || meetingNumber === meeting,
          );
          const facts = [
            translate("board.commentCount", { count: line.comments }),
            unanswered > 0 && translate("board.unanswered", { count: unanswered }),
            late > 0 && translate("board.lateCount", { count: late }),
            line.finalDiffers && translate("board.finalDiffers"),
            !decision && decisions.length > 0 && translate("board.carriedOver"),
          ];
          return (
            <li key={revision.id} className="actions apart">
              <div>
                <h3>
                  <MarkerTag marker={revision.marker} translate={translate} />{" "}
                  <a href={withQuery(boardPath(circular.id, revision.rule), filter)}>
                    {translate("terms.rule", { rule: revision.rule })}
                  </a>
                </h3>
                {title && (
                  <p>
                    <bdi lang={language}>{title}</bdi>
                  </p>
                )}
                <p className="hint">
                  <bdi>{circular.number}</bdi> · {facts.filter(Boolean).join(" · ")}
                </p>
              </div>
              <p className={styles.counts}>
                {conflicts > 0 && !decision && (
                  <strong className={styles.conflicts}>
                    {translate("board.conflictCount", { count: conflicts })}
                  </strong>
                )}
                <PositionCounts counts={counts} translate={translate} />
                {decision && (
                  <span className="tag">{translate(`terms.outcome.${decision.outcome}`)}</span>
                )}
              </p>
            </li>
          );
        })}
      </ol>
    </section>
  );
}
