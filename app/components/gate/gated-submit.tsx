import type { ReactNode } from "react";
import type { Problem } from "@/lib/drafting/problem";
import type { Translate } from "@/lib/messages/translator";
import { Submit, TextArea } from "../form/field";

interface Props {
  readonly problems: readonly Problem[];
  readonly translate: Translate;
  readonly children: ReactNode;
}

/** The end of a form that makes a final draft permanent: errors hold it, and warnings ask for a reason. */
export function GatedSubmit({ problems, translate, children }: Props): ReactNode {
  const isBlocked = problems.some(({ severity }) => severity === "error");
  return (
    <>
      {isBlocked && <p className="notice error">{translate("adoption.blocked")}</p>}
      {!isBlocked && problems.length > 0 && (
        <TextArea
          name="reason"
          required
          rows={2}
          label={translate("preparing.reason")}
          hint={translate("adoption.reasonHint")}
        />
      )}
      <Submit disabled={isBlocked}>{children}</Submit>
    </>
  );
}
