import type { ReactNode } from "react";
import type { ActionResult } from "@/app/server/act";
import type { Translate } from "@/lib/messages/translator";
import { ActionForm } from "../form/action-form";
import { Submit, TextArea } from "../form/field";

interface Props {
  readonly action: (form: FormData) => Promise<ActionResult>;
  readonly confirm: string;
  readonly className: string;
  readonly translate: Translate;
}

/** For BR staff, on what holds restricted material (Part C 1.7). */
export function ReturnForm({ action, confirm, className, translate }: Props): ReactNode {
  return (
    <details className={`${className} screen-only`}>
      <summary>{translate("submissions.returnTitle")}</summary>
      <ActionForm {...{ action, confirm }} className="stack spaced">
        <TextArea
          name="reason"
          required
          label={translate("submissions.reason")}
          hint={translate("submissions.reasonHint")}
        />
        <Submit className="button danger">{translate("submissions.return")}</Submit>
      </ActionForm>
    </details>
  );
}
