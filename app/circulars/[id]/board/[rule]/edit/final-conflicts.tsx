"use client";

import { type ReactNode, useEffect, useRef, useState } from "react";
import { useFormState } from "@/app/components/form/action-form";
import { Submit } from "@/app/components/form/field";
import { useTranslate } from "@/app/components/messages";
import { ConflictChoice } from "@/app/drafts/conflict-choice";
import type { FinalMergePlan } from "@/lib/services/board/save-final";
import type { Language } from "@/lib/text/language";
import { planFinalMergeAction } from "../actions";

/** Once a save has met a colleague's, offers the choices that the desk would. It stands in that form. */
export function FinalConflicts({ language }: { readonly language: Language }): ReactNode {
  const translate = useTranslate();
  const { failure } = useFormState();
  const stateField = useRef<HTMLInputElement>(null);
  const [plan, setPlan] = useState<FinalMergePlan>();

  useEffect(() => {
    const form = stateField.current?.form;
    if (!form || failure?.field !== "choices") return;
    // If this fails, the form's own message stays, and the next save asks again.
    planFinalMergeAction(new FormData(form)).then(
      ({ value }) => setPlan(value),
      () => setPlan(undefined),
    );
  }, [failure]);

  const names = [
    translate("desk.yours"),
    translate("desk.savedBy", { by: plan?.savedBy ?? "" }),
  ] as const;
  return (
    <>
      <input ref={stateField} type="hidden" name="state" value={plan?.state ?? ""} />
      {plan && plan.conflicts.length > 0 && (
        <section key={plan.state} className="card stack">
          <h2>{translate("desk.choose")}</h2>
          <p>{translate("desk.chooseLead", { count: plan.conflicts.length })}</p>
          {plan.conflicts.map((conflict, index) => (
            <ConflictChoice
              key={index}
              name={`choice-${index}`}
              locale={translate.locale ?? language}
              {...{ conflict, names, language, translate }}
            />
          ))}
          <p>
            <Submit>{translate("desk.keepChosen")}</Submit>
          </p>
        </section>
      )}
    </>
  );
}
