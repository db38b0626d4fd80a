import { Fragment } from "react";
import { ConsolidatedRule } from "@/app/components/board/consolidated-rule";
import { FinalRedline } from "@/app/components/board/final-redline";
import { LanguageSwitch } from "@/app/components/document/switches";
import { Downloads } from "@/app/components/downloads";
import { PageHeading } from "@/app/components/frame/page-heading";
import { meetingPath } from "@/app/paths";
import { definePage } from "@/app/server/define-page";
import { formatInstant } from "@/lib/messages/dates";
import { standingTexts } from "@/lib/records/dossier";
import { viewRevision } from "@/lib/records/revision-view";
import { agendaItems } from "@/lib/services/board/agenda-items";
import { changedLanguages, standingTextIn } from "@/lib/services/board/final-draft";
import { circularLanguageQuery } from "@/lib/services/circulars/read";
import { checkInput } from "@/lib/services/input";
import { readDocument } from "@/lib/services/meetings/read-document";
import { languagesOf } from "@/lib/text/language";

export default definePage<"number" | "revision">(
  async ({ context, params, query, locale, translate }) => {
    const { lang: language = locale } = checkInput(circularLanguageQuery, query);
    const { meeting, revision, latest, issuedAt, dossiers } = await readDocument(
      context,
      params.number,
      params.revision,
      locale,
    );
    const items = await Promise.all(
      agendaItems(dossiers).map(async ({ dossier }) => ({
        dossier,
        view: await viewRevision(context.database, dossier.revision, language),
      })),
    );
    const folder = `${meetingPath(meeting.number)}/documents`;
    const languages = languagesOf(dossiers.flatMap(standingTexts));
    return (
      <div className="stack">
        <PageHeading
          downloads={
            <Downloads
              target={{ kind: "board-document", meeting: params.number, revision: params.revision }}
              lang={language}
            />
          }
          above={
            <a href={meetingPath(meeting.number)}>
              {translate("terms.meeting", { number: meeting.number })}
            </a>
          }
          title={translate("meetings.document", { revision })}
          actions={
            <LanguageSwitch
              path={`${folder}/${revision}`}
              {...{ query, translate, language, languages }}
            />
          }
        >
          {translate("meetings.documentLead", { time: formatInstant(issuedAt, locale) })}
        </PageHeading>
        {revision < latest && (
          <p className="notice caution">
            <a href={`${folder}/${latest}`}>{translate("meetings.superseded", { latest })}</a>
          </p>
        )}
        {items.map(({ dossier, view }) => {
          const changed = changedLanguages(dossier);
          // Changes made only in another language are still part of the document.
          const shown = changed.includes(view.language) ? [view.language] : changed;
          return (
            <Fragment key={view.id}>
              <ConsolidatedRule dossier={dossier} revision={view} />
              <section className="sheet stack">
                <h2>{translate("meetings.finalOf", { rule: view.rule })}</h2>
                {changed.length === 0 && <p>{translate("board.finalSame")}</p>}
                {shown.map((each) => (
                  <FinalRedline
                    key={each}
                    dossier={dossier}
                    text={standingTextIn(dossier, each)}
                    comparison="circulated-final"
                    translate={translate}
                  />
                ))}
              </section>
            </Fragment>
          );
        })}
      </div>
    );
  },
);
