import { ErratumForm } from "@/app/components/errata/erratum-form";
import { Input } from "@/app/components/form/field";
import { PageHeading } from "@/app/components/frame/page-heading";
import { meetingPath } from "@/app/paths";
import { definePage } from "@/app/server/define-page";
import { readRecordedMeeting } from "@/lib/services/errata/starting-point";

export default definePage<"number">(async ({ context, params, translate }) => {
  const { meeting, entry } = await readRecordedMeeting(context, params.number);
  const { number } = meeting;
  return (
    <div className="stack column">
      <PageHeading
        above={<a href={meetingPath(number)}>{translate("terms.meeting", { number })}</a>}
        title={translate("errata.correct.meeting")}
      >
        {translate("errata.formLead")}
      </PageHeading>
      <ErratumForm translate={translate} subject={{ kind: "meeting", meeting: number, entry }}>
        <div className="columns">
          {(["start", "end"] as const).map((name) => (
            <Input
              key={name}
              name={name}
              type="date"
              required
              label={translate(name === "start" ? "meetings.start" : "meetings.end")}
              defaultValue={meeting[name]}
            />
          ))}
        </div>
      </ErratumForm>
    </div>
  );
});
