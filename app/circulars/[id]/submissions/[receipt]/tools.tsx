import type { ReactNode } from "react";
import { ourSubmissionPath } from "@/app/paths";
import { ReturnForm } from "@/app/components/comments/return-form";
import { ActionForm } from "@/app/components/form/action-form";
import { Submit } from "@/app/components/form/field";
import type { Translate } from "@/lib/messages/translator";
import { type Actor, may } from "@/lib/procedure/roles";
import type { ReadSubmission } from "@/lib/services/submissions/read";
import { cosignAction, returnAction, withdrawAction } from "../actions";

interface Props {
  readonly submission: ReadSubmission;
  readonly actor: Actor;
  readonly translate: Translate;
}

/** What this reader can still do about a submission. */
export function Tools({ submission, actor, translate }: Props): ReactNode {
  const { circular, receipt, standing, administration, cosigners } = submission;
  if (may(actor, "register") && standing !== "returned") {
    return (
      <ReturnForm
        action={returnAction.bind(null, circular.id, receipt)}
        confirm={translate("submissions.confirmReturn")}
        className="card"
        translate={translate}
      />
    );
  }
  if (!may(actor, "submit") || circular.stage !== "open" || standing !== "current") return null;
  if (actor.administration === administration.symbol) {
    return (
      <ActionForm
        action={withdrawAction.bind(null, circular.id, receipt)}
        confirm={translate("submissions.confirmWithdraw")}
        className="actions screen-only"
      >
        <a className="button" href={ourSubmissionPath(circular.id)}>
          {translate("submissions.replace")}
        </a>
        <Submit className="button danger">{translate("submissions.withdraw")}</Submit>
      </ActionForm>
    );
  }
  const signs = !cosigners.some(({ symbol }) => symbol === actor.administration);
  return (
    <ActionForm
      action={cosignAction.bind(null, circular.id, receipt, signs)}
      confirm={translate(signs ? "submissions.confirmCosign" : "submissions.confirmRetract")}
      className="actions screen-only"
    >
      <Submit className={signs ? "button primary" : "button"}>
        {translate(signs ? "submissions.cosign" : "submissions.retract")}
      </Submit>
    </ActionForm>
  );
}
