import { LanguageSwitch } from "@/app/components/document/switches";
import { Downloads } from "@/app/components/downloads";
import { ErrataNotes } from "@/app/components/errata/errata-notes";
import { ActionForm } from "@/app/components/form/action-form";
import { Input, Submit } from "@/app/components/form/field";
import { PageHeading } from "@/app/components/frame/page-heading";
import { announceAction } from "@/app/meetings/actions";
import { meetingPath } from "@/app/paths";
import { definePage } from "@/app/server/define-page";
import { formatDate, formatDateRange } from "@/lib/messages/dates";
import { circularLanguageQuery } from "@/lib/services/circulars/read";
import { checkInput } from "@/lib/services/input";
import { readAnnouncement } from "@/lib/services/meetings/announcement";
import { languagesOf } from "@/lib/text/language";
import { AnnouncedAnnex } from "./annex";

export default definePage<"number" | "announcement">(
  async ({ context, params, query, locale, translate }) => {
    const { lang = locale } = checkInput(circularLanguageQuery, query);
    const { meeting, number, date, rules, errata } = await readAnnouncement(
      context,
      params.number,
      params.announcement,
      lang,
    );
    const dates = formatDateRange(meeting.start, meeting.end, locale);
    const above = (
      <>
        <a href={meetingPath(meeting.number)}>
          {translate("terms.meeting", { number: meeting.number })}
        </a>
        {number && translate("terms.circular", { number: `CR/${number}` })}
      </>
    );
    return (
      <div className="stack medium">
        <PageHeading
          downloads={
            <Downloads
              target={{
                kind: "announcement",
                meeting: params.number,
                announcement: params.announcement,
              }}
              lang={lang}
            />
          }
          above={above}
          title={translate("meetings.announcement")}
        >
          {date && formatDate(date, locale)}
        </PageHeading>
        <ErrataNotes {...{ errata, locale, translate }} lead={translate("errata.sinceIssued")} />
        <div className="actions">
          <LanguageSwitch
            path={`${meetingPath(meeting.number)}/announcements/${number ?? "next"}`}
            language={rules.at(0)?.language ?? lang}
            languages={languagesOf(
              rules.flatMap(({ languages }) => languages.map((language) => ({ language }))),
            )}
            {...{ query, translate }}
          />
        </div>
        {rules.length === 0 && <p className="empty">{translate("meetings.nothingToAnnounce")}</p>}
        {!number && rules.length > 0 && (
          <ActionForm
            action={announceAction}
            confirm={translate("meetings.confirmIssue")}
            className="card stack"
          >
            <input type="hidden" name="meeting" value={meeting.number} />
            <Input
              name="number"
              type="number"
              min={1}
              required
              label={translate("meetings.announcementNumber")}
              hint={translate("meetings.announcementHint")}
            />
            <Submit>{translate("meetings.issueButton")}</Submit>
          </ActionForm>
        )}
        {rules.length > 0 && (
          <div className="sheet document stack">
            <p>{translate("meetings.letter.to")}</p>
            <p>
              {translate("meetings.letter.approved", {
                number: meeting.number,
                dates,
                count: rules.length,
              })}
            </p>
            <p>{translate("meetings.letter.comments")}</p>
            <p>{translate("meetings.letter.from")}</p>
          </div>
        )}
        {rules.map((announced, index) => (
          <AnnouncedAnnex
            key={announced.rule}
            annex={index + 1}
            wanted={lang}
            {...{ announced, locale, translate }}
          />
        ))}
      </div>
    );
  },
);
