"use client";

import { type MouseEvent, type ReactNode, useEffect, useState } from "react";
import type { Failure } from "@/app/server/act";
import { useTranslate } from "../messages";

/** The first visible control of a field. One item of a list, `cosigners.1`, is found in the list's. */
function controlOf(form: Element | null | undefined, field = ""): HTMLInputElement | undefined {
  if (!form || !field) return undefined;
  const selector = `[name="${CSS.escape(field)}"]:not([type=hidden])`;
  return (
    form.querySelector<HTMLInputElement>(selector) ??
    controlOf(form, field.replace(/\.?[^.]*$/, ""))
  );
}

function labelOf(control: HTMLInputElement): string | null | undefined {
  const isChoice = control.type === "radio" || control.type === "checkbox";
  const legend = isChoice ? control.closest("fieldset")?.querySelector("legend") : undefined;
  return (legend ?? control.labels?.[0])?.textContent ?? control.ariaLabel;
}

function FaultLink({
  message,
  control,
}: {
  message: string;
  control: HTMLInputElement;
}): ReactNode {
  const translate = useTranslate();
  const label = labelOf(control);

  function goToField(event: MouseEvent): void {
    event.preventDefault();
    control.closest("details")?.setAttribute("open", "");
    control.focus();
    control.scrollIntoView({ block: "center" });
  }

  return (
    <a href={`#${control.id}`} onClick={goToField}>
      {label ? translate("frame.fieldError", { label, message }) : message}
    </a>
  );
}

/** Takes the focus, and leads to each field at fault. */
export function ErrorSummary({ failure }: { readonly failure: Failure }): ReactNode {
  const translate = useTranslate();
  const [summary, setSummary] = useState<HTMLDivElement | null>(null);
  useEffect(() => summary?.focus(), [summary, failure]);
  const faults = [failure, ...(failure.others ?? [])].map(({ field, message }) => {
    const control = controlOf(summary?.closest("form"), field);
    return control ? <FaultLink key={field} {...{ message, control }} /> : message;
  });
  return (
    <div ref={setSummary} className="notice error" role="alert" tabIndex={-1}>
      {faults.length === 1 ? (
        faults[0]
      ) : (
        <>
          <strong>{translate("frame.errors")}</strong>
          <ul>
            {faults.map((fault, at) => (
              <li key={at}>{fault}</li>
            ))}
          </ul>
        </>
      )}{" "}
      {failure.kind === "signed-out" && (
        <a href="/sign-in" target="_blank">
          {translate("frame.signInElsewhere")}
        </a>
      )}
    </div>
  );
}
