import { TimetableFields } from "@/app/circulars/new/timetable-fields";
import { ActionForm } from "@/app/components/form/action-form";
import { Submit } from "@/app/components/form/field";
import { WithMessages } from "@/app/components/with-messages";
import { definePage } from "@/app/server/define-page";
import { detailsFingerprint } from "@/lib/services/circulars/details";
import { listMeetings } from "@/lib/services/meetings/read";
import { saveDetailsAction } from "../actions";
import { preparationFor, PrepareFrame } from "../frame";
import { labelledMeetings } from "../options";

export default definePage<"id">(async (request) => {
  const { context, locale, translate } = request;
  const preparation = await preparationFor(request);
  const { id, number, date, deadline, meeting } = preparation.circular;
  const meetings = labelledMeetings(await listMeetings(context), { locale, translate });
  const reviewed = detailsFingerprint(preparation.circular);
  return (
    <PrepareFrame {...{ request, preparation }} tab="timetable">
      <div className="with-sidebar">
        <ActionForm
          action={saveDetailsAction}
          className="card stack"
          done={translate("preparing.saved")}
          guarded
        >
          <input type="hidden" name="circular" value={id} />
          <input type="hidden" name="reviewed" value={reviewed} />
          <WithMessages areas={["preparing", "circulars", "terms"]}>
            <TimetableFields
              key={reviewed}
              {...{ locale, meetings, number, date, deadline }}
              meeting={meeting ?? undefined}
            />
          </WithMessages>
          <Submit>{translate("preparing.save")}</Submit>
        </ActionForm>
      </div>
    </PrepareFrame>
  );
});
