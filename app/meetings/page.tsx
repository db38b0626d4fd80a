import { formatDateRange } from "@/lib/messages/dates";
import { may } from "@/lib/procedure/roles";
import { listMeetings } from "@/lib/services/meetings/read";
import { ActionForm } from "../components/form/action-form";
import { Input, Submit } from "../components/form/field";
import { PageHeading } from "../components/frame/page-heading";
import { circularPath, meetingPath } from "../paths";
import { definePage } from "../server/define-page";
import { createMeetingAction } from "./actions";

export default definePage(async ({ context, locale, translate }) => {
  const meetings = await listMeetings(context);
  return (
    <div className="stack">
      <PageHeading title={translate("frame.meetings")}>{translate("meetings.lead")}</PageHeading>
      <div className="with-sidebar">
        {meetings.length === 0 ? (
          <p className="empty">{translate("meetings.none")}</p>
        ) : (
          <ol className="card rows">
            {meetings.map(({ number, start, end, circulars }) => (
              <li key={number} className="actions apart">
                <div>
                  <a href={meetingPath(number)}>
                    <strong>{translate("terms.meeting", { number })}</strong>
                  </a>
                  <p className="hint">{formatDateRange(start, end, locale)}</p>
                </div>
                <p className="actions">
                  {circulars.map((circular) => (
                    <a key={circular.id} href={circularPath(circular.id)}>
                      {circular.number}
                    </a>
                  ))}
                </p>
              </li>
            ))}
          </ol>
        )}
        <div className="stack">
          {may(context.actor, "draft") && (
            <ActionForm action={createMeetingAction} className="card stack">
              <h2>{translate("meetings.add")}</h2>
              <Input
                name="number"
                type="number"
                min={1}
                required
                label={translate("meetings.number")}
                defaultValue={meetings[0] && meetings[0].number + 1}
              />
              <Input
                name="start"
                type="date"
                required
                label={translate("meetings.start")}
                hint={translate("meetings.startHint")}
              />
              <Input name="end" type="date" required label={translate("meetings.end")} />
              <Submit>{translate("meetings.addButton")}</Submit>
            </ActionForm>
          )}
        </div>
      </div>
    </div>
  );
});
