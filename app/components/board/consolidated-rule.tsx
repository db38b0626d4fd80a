import type { ReactNode } from "react";
import { currentWording } from "@/app/server/locale";
import type { View } from "@/lib/formats/html/entry";
import type { Dossier } from "@/lib/records/dossier";
import type { RevisionView } from "@/lib/records/revision-view";
import type { SubmittedComment } from "@/lib/records/submission";
import type { Place } from "@/lib/redline/identity";
import { matching } from "@/lib/services/board/agenda-items";
import { commentsByEntry, countsOf, passagesOf } from "@/lib/services/board/consolidate";
import { standingTextIn } from "@/lib/services/board/final-draft";
import { groupComments } from "@/lib/services/board/group-comments";
import { RevisionSection } from "../circular/revision-section";
import { PositionCounts } from "../comments/position-counts";
import { Prose } from "../document/prose";
import type { Annotation } from "../document/redline-view";
import styles from "./board.module.css";
import { CommentGroupCard } from "./comment-group";

interface Props {
  readonly dossier: Dossier;
  readonly revision: RevisionView;
  readonly view?: View;
  readonly editable?: boolean;
  /** Narrows the comments shown. The combined texts always hold every proposal. */
  readonly filter?: unknown;
  /** A link that stands in for the comments on a provision, where they are too many to show. */
  readonly insteadOf?: (provision: string | null) => string | undefined;
}

/** The Bureau's proposal, with the timely comments beside their provision and late ones apart. */
export async function ConsolidatedRule({
  dossier,
  revision,
  view,
  editable,
  filter = {},
  insteadOf,
}: Props): Promise<ReactNode> {
  const wording = await currentWording();
  const { translate } = wording;
  const { language, rule } = revision;
  const text = standingTextIn(dossier, language);
  const late = matching(dossier.late, filter);
  const byEntry = commentsByEntry(
    { ...dossier, comments: matching(dossier.comments, filter) },
    text,
  );

  const cards = (
    comments: readonly SubmittedComment[],
    apart: boolean,
    mayEdit?: boolean,
  ): ReactNode =>
    groupComments(dossier, comments).map((group) => (
      <CommentGroupCard
        key={group.comments[0].id}
        {...{ dossier, group, language, apart, wording }}
        editable={mayEdit}
      />
    ));

  const commentsOn = (
    comments: readonly SubmittedComment[],
    provision: string | null,
  ): ReactNode => {
    const link = insteadOf?.(provision);
    return (
      <>
        {(link || comments.length > 1) && (
          <p className={styles.counts} lang={wording.locale} dir="auto">
            <PositionCounts counts={countsOf(comments)} translate={translate} />
            {link && (
              <a href={link}>{translate("board.showComments", { count: comments.length })}</a>
            )}
          </p>
        )}
        {!link && cards(comments, provision === null, editable)}
      </>
    );
  };

  // One proposal alone, whoever shares it, is already shown on its comment.
  const proposing = dossier.comments.filter(({ proposedText }) => proposedText !== null);
  const groupOf = new Map(
    groupComments(dossier, proposing).flatMap((group) =>
      group.comments.map(({ id }) => [id, group] as const),
    ),
  );
  const passages = passagesOf(dossier, text).filter(
    ({ proposals }) => new Set(proposals.map((id) => groupOf.get(id))).size > 1,
  );
  const annotate = (place: Place, index: number): Annotation => {
    const comments = byEntry.get(index);
    const { after } = text.redline.entries[index];
    const here = passages.filter(({ start, end }) =>
      after.includes(start < end ? start : Math.max(start - 1, 0)),
    );
    const below = here.map(({ start, end, blocks, conflicts }) => (
      <div
        key={`${start} ${end}`}
        className={styles.combined}
        data-conflict={conflicts.length > 0 || undefined}
      >
        <p lang={wording.locale} dir="auto">
          {translate("board.combined", { conflicts: conflicts.length })}
        </p>
        {!insteadOf?.(place.address) && (
          <Prose {...{ blocks, language, translate }} scope={rule} headingLevel={3} />
        )}
      </div>
    ));
    return {
      aside: comments && commentsOn(comments, place.address),
      below: below.length > 0 && below,
      keep: Boolean(comments) || below.length > 0,
    };
  };

  const general = byEntry.get(undefined);
  return (
    <div className={`stack ${styles.consolidated}`}>
      <RevisionSection {...{ revision, view, annotate }}>
        {dossier.comments.length === 0 && <p className="muted">{translate("board.noComments")}</p>}
        {general && (
          <section className="stack tight">
            <h3>{translate("board.onWholeRule")}</h3>
            <div className={styles.cards}>{commentsOn(general, null)}</div>
          </section>
        )}
      </RevisionSection>
      {late.length > 0 && (
        <section className="card stack tight">
          <h2>{translate("board.late")}</h2>
          <p className="muted">{translate("board.lateLead")}</p>
          <div className={styles.cards}>{cards(late, true)}</div>
        </section>
      )}
    </div>
  );
}
