import { redirect } from "next/navigation";
import type { ReactNode } from "react";
import { RevisionSection } from "@/app/components/circular/revision-section";
import { CommentCard } from "@/app/components/comments/comment-card";
import type { Annotation } from "@/app/components/document/redline-view";
import { LanguageSwitch, viewOf, ViewSwitch } from "@/app/components/document/switches";
import { PageHeading } from "@/app/components/frame/page-heading";
import { circularPath, revisionAnchor, revisionPath } from "@/app/paths";
import { definePage } from "@/app/server/define-page";
import { formatDate } from "@/lib/messages/dates";
import type { ShownComment } from "@/lib/records/shown-comments";
import { type Place, placesOf } from "@/lib/redline/identity";
import { readRevision } from "@/lib/services/corrigenda/former-revision";
import { isLanguage } from "@/lib/text/language";

export default definePage<"id" | "revision">(
  async ({ context, params, query, locale, translate }) => {
    const wanted = isLanguage(query.lang) ? query.lang : locale;
    const { circular, revision, endedBy, comments } = await readRevision(
      context,
      params.id,
      params.revision,
      { lang: wanted, names: locale },
    );
    const { rule, language, languages, redline } = revision;
    if (!endedBy)
      redirect(`${circularPath(circular.id)}#${encodeURIComponent(revisionAnchor(rule))}`);
    const { kind, number, publishedAt, rules } = endedBy;
    const isWithdrawn = rules.some(
      (change) => change.rule === rule && change.action === "withdrawn",
    );
    const path = revisionPath(circular.id, revision.id);
    // Here a comment stands beside the very text that it was made on.
    const card = (comment: ShownComment): ReactNode => (
      <CommentCard
        key={comment.id}
        circular={circular.id}
        comment={{ ...comment, earlier: false }}
        beside={language}
        wording={{ locale, translate }}
      />
    );
    const annotate = ({ addresses }: Place): Annotation => {
      const here = comments.filter(({ provision }) => addresses.includes(provision ?? ""));
      return { keep: here.length > 0, aside: here.length > 0 && here.map(card) };
    };
    const addresses = new Set(placesOf(redline).flatMap((place) => place.addresses));
    const general = comments.filter(
      ({ provision }) => provision === null || !addresses.has(provision),
    );
    return (
      <div className="stack">
        <PageHeading
          title={translate("preparing.former.title", { rule })}
          above={
            <a href={circularPath(circular.id)}>
              {translate("terms.circular", { number: circular.number })}
            </a>
          }
        >
          {translate("preparing.former.count", { count: comments.length })}
        </PageHeading>
        <p className="notice caution">
          {translate(isWithdrawn ? "preparing.former.withdrawn" : "preparing.former.corrected", {
            name: translate(`preparing.kind.${kind}`, { number }),
            date: formatDate(publishedAt, locale),
          })}{" "}
          <a href={`${circularPath(circular.id)}#${kind}-${number}`}>
            {translate("preparing.former.see")}
          </a>
        </p>
        <div className="actions apart">
          <ViewSwitch {...{ path, query, translate }} />
          <LanguageSwitch {...{ path, query, translate, language, languages }} />
        </div>
        <RevisionSection
          {...{ revision, wanted, annotate }}
          view={viewOf(query)}
          annexTitle={(circular.annexTitles as Record<number, string>)[revision.annex]}
        >
          {general.length > 0 && <div className="stack tight column">{general.map(card)}</div>}
        </RevisionSection>
      </div>
    );
  },
);
