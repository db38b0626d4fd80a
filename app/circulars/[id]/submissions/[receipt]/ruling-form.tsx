import type { ReactNode } from "react";
import { ActionForm } from "@/app/components/form/action-form";
import { Submit, TextArea } from "@/app/components/form/field";
import type { Translate } from "@/lib/messages/translator";
import type { ReadSubmission } from "@/lib/services/submissions/read";
import type { RulingProspect } from "@/lib/services/submissions/rule-timely";
import { ruleTimelyAction } from "../actions";

interface Props {
  readonly submission: ReadSubmission;
  readonly prospect: RulingProspect;
  readonly translate: Translate;
}

/** For BR staff: rules a late submission timely, or revokes the ruling, and says first what will follow. */
export function RulingForm({ submission, prospect, translate }: Props): ReactNode {
  const { circular, receipt, ruledTimely, rulings } = submission;
  const { obstacle, replaces, replacedBy, decidedWithout, documentIssued } = prospect;
  const kind = ruledTimely ? "revokeRuling" : "ruleTimely";
  const consequences = [
    translate(`ruling.${kind}.lead`),
    !ruledTimely && replaces && translate("ruling.replaces", { receipt: replaces }),
    !ruledTimely && replacedBy && translate("ruling.replacedBy", { receipt: replacedBy }),
    !ruledTimely &&
      decidedWithout.length > 0 &&
      translate("ruling.decidedWithout", { rules: decidedWithout.join(", ") }),
    documentIssued && translate("ruling.documentIssued"),
  ].filter((each) => typeof each === "string");
  return (
    // A ruling closes the form and empties it.
    <details key={rulings.length} className="card screen-only">
      <summary>{translate(`ruling.${kind}.title`)}</summary>
      {obstacle ? (
        <p className="spaced muted">{translate(obstacle.key, obstacle.values)}</p>
      ) : (
        <ActionForm
          action={ruleTimelyAction.bind(null, circular.id, receipt, !ruledTimely)}
          confirm={translate("ruling.confirm")}
          className="stack spaced"
        >
          {consequences.map((text) => (
            <p key={text}>{text}</p>
          ))}
          <TextArea
            name="reason"
            required
            label={translate("ruling.reason")}
            hint={translate("ruling.reasonHint")}
          />
          <Submit>{translate(`ruling.${kind}.submit`)}</Submit>
        </ActionForm>
      )}
    </details>
  );
}
