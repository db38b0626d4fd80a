"use client";

import { type ReactNode, useEffect, useRef } from "react";
import type { Failure } from "@/app/server/act";
import { useTranslate } from "../messages";

/** Takes the focus, and leads to the field at fault. */
export function ErrorSummary({ failure }: { readonly failure: Failure }): ReactNode {
  const translate = useTranslate();
  const summary = useRef<HTMLDivElement>(null);
  useEffect(() => summary.current?.focus(), [failure]);

  function goToField(): void {
    const field = summary.current?.closest("form")?.elements.namedItem(failure.field ?? "");
    const control = field instanceof RadioNodeList ? field[0] : field;
    if (control instanceof HTMLElement) control.focus();
  }

  return (
    <div ref={summary} className="notice error" role="alert" tabIndex={-1}>
      {failure.field ? (
        <button type="button" className="link" onClick={goToField}>
          {failure.message}
        </button>
      ) : (
        failure.message
      )}{" "}
      {failure.kind === "signed-out" && (
        <a href="/sign-in" target="_blank">
          {translate("frame.signInElsewhere")}
        </a>
      )}
    </div>
  );
}
