import { LanguageSwitch } from "@/app/components/document/switches";
import { Downloads } from "@/app/components/downloads";
import { ErrataNotes } from "@/app/components/errata/errata-notes";
import { PageHeading } from "@/app/components/frame/page-heading";
import { boardDocumentPath, meetingPath } from "@/app/paths";
import { definePage } from "@/app/server/define-page";
import { DrawnOnce } from "@/app/server/drawn-once";
import { formatInstant } from "@/lib/messages/dates";
import { inWorker } from "@/lib/services/background/in-worker";
import { circularLanguageQuery } from "@/lib/services/circulars/read";
import { checkInput } from "@/lib/services/input";
import { openDocument } from "@/lib/services/meetings/read-document";
import {
  documentState,
  fitsOnePage,
  listedRules,
  partNumberOf,
  readPart,
} from "@/lib/services/meetings/read-part";
import { languagesOf } from "@/lib/text/language";
import { DocumentContents, PartLinks } from "./contents";
import { DocumentPartView } from "./part";

export default definePage<"number" | "revision">(
  async ({ context, params, query, locale, translate }) => {
    const { lang } = checkInput(circularLanguageQuery, query);
    const language = lang ?? locale;
    const document = await openDocument(context, params.number, params.revision, (...inputs) =>
      inWorker("changes", "sealReleasedDocument", ...inputs),
    );
    const { meeting, revision, latest, issuedAt, contents, errata } = document;
    const part = query.part === undefined ? undefined : partNumberOf(document, query.part);
    const rules = await listedRules(context, document, language);
    const state = await documentState(context, document);
    const pathOf = (each?: number): string =>
      boardDocumentPath(meeting.number, revision, { lang, part: each });
    const isWhole = !part && fitsOnePage(document);
    const shown = part ? [part] : isWhole ? contents.map((_heading, index) => index + 1) : [];
    const title = translate("meetings.document", { revision });
    const links = part && <PartLinks {...{ part, pathOf, translate }} parts={contents.length} />;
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
          title={title}
          name={
            part
              ? `${translate("papers.partOf", { part, parts: contents.length })} · ${title}`
              : title
          }
          actions={
            <LanguageSwitch
              path={boardDocumentPath(meeting.number, revision)}
              languages={languagesOf(
                rules.flatMap(({ languages }) => languages.map((each) => ({ language: each }))),
              )}
              {...{ query, translate, language }}
            />
          }
        >
          {translate("meetings.documentLead", { time: formatInstant(issuedAt, locale) })}
        </PageHeading>
        <ErrataNotes {...{ errata, locale, translate }} lead={translate("errata.sinceIssued")} />
        {revision < latest && (
          <p className="notice caution">
            <a href={boardDocumentPath(meeting.number, latest)}>
              {translate("meetings.superseded", { latest })}
            </a>
          </p>
        )}
        {links || (
          <DrawnOnce
            name={["contents", state, locale, lang]}
            draw={async () => <DocumentContents {...{ rules, isWhole, pathOf, translate }} />}
          />
        )}
        {shown.map((number) => (
          <DrawnOnce
            key={number}
            className="stack"
            name={["part", state, locale, lang, number]}
            draw={async () => (
              <DocumentPartView
                part={await readPart(context, document, number, locale)}
                {...{ context, contents, language, pathOf }}
              />
            )}
          />
        ))}
        {links}
      </div>
    );
  },
);
