import type { ReactNode } from "react";
import { boardPath, withQuery } from "@/app/paths";
import type { Query } from "@/app/server/define-page";
import { currentWording } from "@/app/server/locale";
import type { Translate } from "@/lib/messages/translator";
import { viewDecision } from "@/lib/records/decision";
import { type Dossier, standingTexts } from "@/lib/records/dossier";
import { agendaItems, commentFilterOf } from "@/lib/services/board/agenda-items";
import { changedLanguages } from "@/lib/services/board/final-draft";
import { chooseText } from "@/lib/text/language";
import { PositionCounts } from "../comments/position-counts";
import { MarkerTag } from "../document/marker-tag";
import styles from "./board.module.css";
import { FilterForm } from "./filter-form";

interface Props {
  readonly dossiers: readonly Dossier[];
  /** The meeting whose agenda it is. */
  readonly meeting?: number;
  readonly query: Query;
  readonly translate: Translate;
}

export async function Agenda({ dossiers, meeting, query, translate }: Props): Promise<ReactNode> {
  const { locale } = await currentWording();
  const items = agendaItems(dossiers, query);
  const filter = commentFilterOf(query);
  return (
    <section className="card stack">
      <div className="actions apart">
        <div>
          <h2>{translate("board.agenda")}</h2>
          <p className="hint">{translate("board.agendaLead")}</p>
        </div>
        <FilterForm {...{ dossiers, query, translate }} />
      </div>
      {items.length === 0 && (
        <p className="empty">
          {translate(dossiers.length > 0 ? "board.noMatch" : "meetings.noItems")}
        </p>
      )}
      <ol className="rows">
        {items.map(({ dossier, counts, conflicts, unanswered }) => {
          const { circular, revision } = dossier;
          const { title, language } = chooseText(standingTexts(dossier), locale);
          const decisions = revision.decisions.map(viewDecision);
          const decision = decisions.findLast(
            ({ meetingNumber }) => !meeting || meetingNumber === meeting,
          );
          const facts = [
            translate("board.commentCount", { count: dossier.comments.length }),
            unanswered > 0 && translate("board.unanswered", { count: unanswered }),
            dossier.late.length > 0 && translate("board.lateCount", { count: dossier.late.length }),
            changedLanguages(dossier).length > 0 && translate("board.finalDiffers"),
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
