import { ActionForm } from "@/app/components/form/action-form";
import { Checkbox, FieldNotes, Input, Select, Submit } from "@/app/components/form/field";
import { languageOptions } from "@/app/components/form/language-options";
import { PageHeading } from "@/app/components/frame/page-heading";
import { WithMessages } from "@/app/components/with-messages";
import { definePage } from "@/app/server/define-page";
import { dateOf } from "@/lib/procedure/calendar";
import { suggestCircular } from "@/lib/services/circulars/suggest";
import { listDrafts } from "@/lib/services/drafts/list";
import { listMeetings } from "@/lib/services/meetings/read";
import { draftLabel, labelledMeetings } from "../[id]/prepare/options";
import { createCircularAction } from "./actions";
import { TimetableFields } from "./timetable-fields";

export default definePage(async ({ context, query, locale, translate }) => {
  const { number, now, meeting } = await suggestCircular(context);
  const meetings = labelledMeetings(await listMeetings(context), { locale, translate });
  const drafts = (await listDrafts(context)).filter(
    ({ id, circular }) => !circular || id === query.draft,
  );
  return (
    <div className="stack medium">
      <PageHeading
        title={translate("circulars.new")}
        above={<a href="/circulars">{translate("frame.circulars")}</a>}
      >
        {translate("preparing.newLead")}
      </PageHeading>
      <ActionForm action={createCircularAction} guarded>
        <section className="card stack">
          <h2>{translate("preparing.tab.timetable")}</h2>
          <WithMessages areas={["preparing", "circulars", "terms"]}>
            <TimetableFields {...{ locale, meetings, number, meeting }} date={dateOf(now)} />
          </WithMessages>
        </section>
        <section className="card stack">
          <h2 id="drafts">{translate("preparing.draftsToInclude")}</h2>
          {drafts.length === 0 ? (
            <p className="muted">
              {translate("preparing.noFreeDrafts")}{" "}
              <a href="/drafts">{translate("preparing.startDraft")}</a>
            </p>
          ) : (
            <div role="group" aria-labelledby="drafts" className="stack tight">
              <FieldNotes name="drafts" />
              {drafts.map((draft) => (
                <Checkbox
                  key={draft.id}
                  name="drafts"
                  value={draft.id}
                  label={draftLabel(draft, drafts, { locale, translate })}
                  defaultChecked={draft.id === query.draft}
                />
              ))}
            </div>
          )}
        </section>
        <section className="card stack">
          <h2>{translate("circulars.letter")}</h2>
          <Select
            name="language"
            label={translate("preparing.language")}
            hint={translate("preparing.languageHint")}
            options={languageOptions(translate)}
            defaultValue={locale}
          />
          <Input
            name="subject"
            label={translate("circulars.subject")}
            hint={translate("preparing.subjectHint")}
            dir="auto"
            maxLength={500}
          />
        </section>
        <p className="actions">
          <Submit>{translate("preparing.create")}</Submit>
          <a href="/circulars">{translate("frame.cancel")}</a>
        </p>
      </ActionForm>
    </div>
  );
});
