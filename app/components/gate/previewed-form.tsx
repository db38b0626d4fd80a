"use client";

import { type ReactNode, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { ActionForm } from "@/app/components/form/action-form";
import { Submit } from "@/app/components/form/field";
import styles from "@/app/components/gate/gate.module.css";
import { useTranslate } from "@/app/components/messages";
import type { ActionResult } from "@/app/server/act";

interface Props {
  /** Answers with the preview, which holds the button that records. */
  readonly previewAction: (form: FormData) => Promise<ActionResult<ReactNode>>;
  readonly recordAction: (form: FormData) => Promise<ActionResult>;
  readonly previewLabel: string;
  readonly children: ReactNode;
}

function show(step: HTMLElement | null): void {
  step?.focus({ preventScroll: true });
  step?.scrollIntoView({ block: "start" });
}

/** The fields of what is to become permanent, and then its preview in their place. Only the preview can record it. */
export function PreviewedForm({
  previewAction,
  recordAction,
  previewLabel,
  children,
}: Props): ReactNode {
  const translate = useTranslate();
  // The last preview stays mounted, so that a reason typed in it outlasts a step back.
  const [preview, setPreview] = useState<ReactNode>();
  const [isPreviewed, setPreviewed] = useState(false);
  const fields = useRef<HTMLDivElement>(null);

  async function send(form: FormData): Promise<ActionResult<ReactNode>> {
    const result = await (isPreviewed ? recordAction(form) : previewAction(form));
    if (result.value) setPreview(result.value);
    if (result.value) setPreviewed(true);
    else if (result.failure && result.failure.field !== "reason") setPreviewed(false);
    return result;
  }
  function goBack(): void {
    flushSync(() => setPreviewed(false));
    show(fields.current);
  }
  return (
    <ActionForm action={send} previews={!isPreviewed} className="card stack" guarded>
      <div ref={fields} tabIndex={-1} className={`stack ${styles.step}`} hidden={isPreviewed}>
        {children}
        {!isPreviewed && <Submit>{previewLabel}</Submit>}
      </div>
      <fieldset
        ref={isPreviewed ? show : undefined}
        tabIndex={-1}
        className={`stack ${styles.step}`}
        hidden={!isPreviewed}
        disabled={!isPreviewed}
      >
        {preview}
        <p>
          <button type="button" className="link" onClick={goBack}>
            {translate("adoption.backToForm")}
          </button>
        </p>
      </fieldset>
    </ActionForm>
  );
}
