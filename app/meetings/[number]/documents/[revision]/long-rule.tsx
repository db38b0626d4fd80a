import type { ReactNode } from "react";
import styles from "@/app/components/board/board.module.css";
import { CombinedTextBox } from "@/app/components/board/combined-text";
import { CommentGroupCard } from "@/app/components/board/comment-group";
import { RevisionSection } from "@/app/components/circular/revision-section";
import { PositionCounts } from "@/app/components/comments/position-counts";
import { MarkerTag } from "@/app/components/document/marker-tag";
import type { Annotation } from "@/app/components/document/redline-view";
import type { Wording } from "@/app/server/locale";
import { entryHtml } from "@/lib/formats/html/entry";
import { anchorOf } from "@/lib/formats/html/setting";
import type { PartHeading } from "@/lib/records/document-part";
import type { RevisionView } from "@/lib/records/revision-view";
import type { SubmittedComment } from "@/lib/records/submission";
import { placedPassages } from "@/lib/services/board/combined-texts";
import { commentsByEntry } from "@/lib/services/board/consolidate";
import { standingTextIn } from "@/lib/services/board/final-draft";
import { groupComments } from "@/lib/services/board/group-comments";
import type { Elsewhere, PartView } from "@/lib/services/meetings/read-part";
import { addressInWords } from "@/lib/text/address-words";
import { directionOf } from "@/lib/text/language";
import type { PathOfPart } from "./contents";

interface Props {
  readonly contents: readonly PartHeading[];
  readonly part: PartView;
  readonly revision: RevisionView;
  readonly pathOf: PathOfPart;
  readonly wording: Wording;
}

/** A Rule with too many comments for one page: its text, with links to them beside each provision. */
export function LongRule({ contents, part, revision, pathOf, wording }: Props): ReactNode {
  const { locale, translate } = wording;
  const { entries } = standingTextIn(part.dossier, revision.language);
  const linkTo = ({ provision, comments, counts, conflicts, ...later }: Elsewhere): ReactNode => (
    <p key={provision} className={styles.counts} lang={locale} dir="auto">
      {conflicts > 0 && (
        <strong className={styles.conflicts}>
          {translate("board.conflictCount", { count: conflicts })}
        </strong>
      )}
      <PositionCounts {...{ counts, translate }} />
      <a href={pathOf(later.part) + (provision ? `#${anchorOf(provision, revision.rule)}` : "")}>
        {comments > 0
          ? translate("board.showComments", { count: comments })
          : translate("papers.showProposals")}
      </a>
    </p>
  );
  const linksAt = (entry?: number): ReactNode[] =>
    (part.elsewhere ?? [])
      .filter(({ provision }) => entries.get(provision ?? "") === entry)
      .map(linkTo);
  const annotate = (_place: unknown, index: number): Annotation => {
    const links = linksAt(index);
    return { aside: links.length > 0 && links, keep: links.length > 0 };
  };
  const general = linksAt(undefined);
  const late = contents.findIndex(
    ({ kind, revisionId }) => kind === "late" && revisionId === revision.id,
  );
  return (
    <div className={styles.consolidated}>
      <RevisionSection {...{ revision, annotate }}>
        <p className="notice">
          {translate("papers.commentsFollow")}{" "}
          {late >= 0 && <a href={pathOf(late + 1)}>{translate("board.late")}</a>}
        </p>
        {general.length > 0 && (
          <section className="stack tight">
            <h3>{translate("board.onWholeRule")}</h3>
            {general}
          </section>
        )}
      </RevisionSection>
    </div>
  );
}

/** Some of a long Rule's comments, each under the provision that it is on. */
export function FurtherPart({ contents, part, revision, pathOf, wording }: Props): ReactNode {
  const { translate } = wording;
  const { dossier, kind, number } = part;
  const { rule, marker, title, language } = revision;
  const text = standingTextIn(dossier, language);
  const comments = [...dossier.comments, ...dossier.late];
  const byEntry = commentsByEntry({ ...dossier, comments }, text);
  const passages = placedPassages(dossier, text);
  const cards = (own: readonly SubmittedComment[] = [], apart = false): ReactNode => (
    <div className={styles.cards}>
      {groupComments(dossier, own).map((group) => (
        <CommentGroupCard
          key={group.comments[0].id}
          {...{ dossier, group, language, apart, wording }}
        />
      ))}
    </div>
  );
  const combinedAt = (entry?: number): ReactNode[] =>
    passages
      .filter((placed) => placed.entry === entry)
      .map((placed, at) => <CombinedTextBox key={at} {...{ placed, language, rule, translate }} />);
  const provisions = text.redline.entries.map((entry, index) => {
    const here = combinedAt(index);
    if (!byEntry.has(index) && here.length === 0) return null;
    const { address } = text.places[index];
    const html = entryHtml(entry, "redline", { scope: rule, headingLevel: 3, translate });
    return (
      <section key={index} id={anchorOf(address, rule)} className="stack tight">
        <h3>{addressInWords(address, translate)}</h3>
        <div className="document redline" lang={language} dir={directionOf(language)}>
          <div className="provision" data-marker={entry.marker}>
            <div className="entry" dangerouslySetInnerHTML={{ __html: html }} />
          </div>
        </div>
        {here}
        {cards(byEntry.get(index))}
      </section>
    );
  });
  const first = contents.findIndex(({ revisionId }) => revisionId === revision.id) + 1;
  const [from, to] = part.range ?? [];
  const [previous, next] = [contents.at(number - 2), contents.at(number)].map((each) =>
    each?.kind === kind && each.revisionId === revision.id ? each.range : undefined,
  );
  return (
    <section className="sheet stack">
      <header>
        <p className="eyebrow">{translate("terms.annex", { number: revision.annex })}</p>
        <h2>
          <MarkerTag marker={marker} translate={translate} />{" "}
          <a href={pathOf(first)}>{translate("terms.rule", { rule })}</a>{" "}
          <bdi lang={language}>{title}</bdi>
        </h2>
      </header>
      {kind === "late" && (
        <p className="notice caution">
          <strong>{translate("board.late")}</strong> · {translate("board.lateLead")}
        </p>
      )}
      {previous && previous[1] === from && (
        <p className="hint">
          <a href={pathOf(number - 1)}>{translate("papers.continuedFrom")}</a>
        </p>
      )}
      {byEntry.has(undefined) && (
        <section className="stack tight">
          <h3>{translate("board.onWholeRule")}</h3>
          {cards(byEntry.get(undefined), true)}
        </section>
      )}
      {combinedAt()}
      {provisions}
      {next && next[0] === to && (
        <p className="hint">
          <a href={pathOf(number + 1)}>{translate("papers.continuedIn")}</a>
        </p>
      )}
    </section>
  );
}
