import type { ReactNode } from "react";
import { currentWording } from "@/app/server/locale";
import type { View } from "@/lib/formats/html/entry";
import type { Dossier } from "@/lib/records/dossier";
import type { RevisionView } from "@/lib/records/revision-view";
import type { SubmittedComment } from "@/lib/records/submission";
import type { Place } from "@/lib/redline/identity";
import { matching } from "@/lib/services/board/agenda-items";
import { placedPassages } from "@/lib/services/board/combined-texts";
import { commentsByEntry, countsOf } from "@/lib/services/board/consolidate";
import { standingTextIn } from "@/lib/services/board/final-draft";
import { groupComments } from "@/lib/services/board/group-comments";
import { RevisionSection } from "../circular/revision-section";
import { PositionCounts } from "../comments/position-counts";
import type { Annotation } from "../document/redline-view";
import styles from "./board.module.css";
import { CombinedTextBox } from "./combined-text";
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

  const passages = placedPassages(dossier, text);
  const combinedAt = (index?: number, provision: string | null = null): ReactNode[] =>
    passages
      .filter(({ entry }) => entry === index)
      .map((placed, at) => (
        <CombinedTextBox
          key={at}
          {...{ placed, language, rule, translate }}
          closed={Boolean(insteadOf?.(provision))}
        />
      ));
  const annotate = (place: Place, index: number): Annotation => {
    const comments = byEntry.get(index);
    const below = combinedAt(index, place.address);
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
        {combinedAt()}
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
