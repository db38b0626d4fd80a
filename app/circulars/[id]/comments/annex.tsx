import type { ComponentProps, ReactNode } from "react";
import { RevisionSection } from "@/app/components/circular/revision-section";
import { CommentCard } from "@/app/components/comments/comment-card";
import { CommentTally, tallyHtml } from "@/app/components/comments/comment-tally";
import { ComposersAt, DraftsAt, RowsToComment } from "@/app/components/comments/drafting/lazy";
import type { ProvisionRow } from "@/app/components/document/provision-row";
import type { Annotation } from "@/app/components/document/redline-view";
import { commentsPath } from "@/app/paths";
import type { Wording } from "@/app/server/locale";
import type { ShownComment } from "@/lib/records/shown-comments";
import { type Place, placesOf } from "@/lib/redline/identity";
import type { OurSubmission } from "@/lib/services/submissions/our-submission";
import type { Posted, Tally } from "@/lib/services/submissions/posted";

interface Props extends ComponentProps<typeof RevisionSection> {
  readonly circular: string;
  readonly posted: Posted;
  /** Present for an administration's user. */
  readonly ours?: OurSubmission;
  readonly wording: Wording;
}

/** One Rule of a circular, with the comments beside their provisions. */
export function CommentedAnnex({ circular, posted, ours, wording, ...section }: Props): ReactNode {
  const { id: revisionId, rule, language, redline } = section.revision;
  const tallies = posted.tallies.filter((tally) => tally.rule === rule);
  if (tallies.length === 0 && !ours) return <RevisionSection {...section} />;

  // The administration's own comments are there already, as drafts that it can change.
  const own = ours?.standing?.receipt;
  const dropped = new Set(ours?.dropped.map(({ id }) => id));
  const comments = posted.comments.filter(
    (comment) =>
      comment.rule === rule &&
      (comment.receipt !== own || dropped.has(comment.id) || comment.response),
  );
  const counted = posted.comments.length === 0;
  const card = (comment: ShownComment): ReactNode => (
    <CommentCard key={comment.id} {...{ circular, comment, wording }} beside={language} />
  );
  const byProvision = new Map<string | null, Tally[]>();
  for (const each of counted ? tallies : []) {
    if (!byProvision.get(each.provision)?.push(each)) byProvision.set(each.provision, [each]);
  }
  const tally = (provision: string): string => {
    const here = byProvision.get(provision);
    if (!here) return "";
    return tallyHtml({ tallies: here, href: commentsPath(circular, { rule, provision }), wording });
  };
  const isOn = (addresses: readonly string[], { standsAt }: ShownComment): boolean =>
    addresses.includes(standsAt ?? "");
  const text = { rule, revisionId, textLanguage: language };
  const drafted = new Set(
    ours?.drafts.map(({ comment }) => comment.revisionId === revisionId && comment.provision),
  );

  const annotate = ({ addresses }: Place): Annotation => {
    const shown = comments.filter((comment) => isOn(addresses, comment)).map(card);
    const asideHtml = addresses.map(tally).join("");
    const keep =
      shown.length > 0 || asideHtml !== "" || addresses.some((address) => drafted.has(address));
    return { keep, asideHtml, aside: shown.length > 0 && shown };
  };
  const drawRows =
    ours && ((rows: readonly ProvisionRow[]) => <RowsToComment {...{ text, rows }} />);
  const addresses = counted && !ours ? [] : placesOf(redline).flatMap((place) => place.addresses);
  const general = comments.filter((comment) => !isOn(addresses, comment));
  const whole = { ...text, addresses, whole: true };
  const actions = tallies.length > 0 && (
    <CommentTally {...{ tallies, wording }} href={commentsPath(circular, { rule })} />
  );
  return (
    <RevisionSection {...section} {...{ annotate, drawRows, actions }}>
      {(general.length > 0 || ours) && (
        <div className="stack tight column">
          {general.map(card)}
          {ours && <DraftsAt spot={whole} />}
          {ours && <ComposersAt spot={whole} />}
        </div>
      )}
    </RevisionSection>
  );
}
