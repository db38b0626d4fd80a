"use client";

import { type ReactNode, useState } from "react";
import { ActionForm } from "../form/action-form";
import { Submit, TextArea } from "../form/field";
import { useTranslate } from "../messages";
import { erratumAction } from "./actions";
import styles from "./errata.module.css";

interface Props {
  /** Name the entry that is corrected. */
  readonly hidden: Readonly<Record<string, string | number | null>>;
  readonly children: ReactNode;
}

/** An erratum is recorded only from its preview, which goes as soon as a field changes. */
export function ErratumForm({ hidden, children }: Props): ReactNode {
  const translate = useTranslate();
  const [preview, setPreview] = useState<ReactNode>();
  return (
    <ActionForm action={erratumAction} onDone={setPreview} guarded>
      {Object.entries(hidden).map(([name, value]) => (
        <input key={name} type="hidden" name={name} value={value ?? ""} />
      ))}
      <div className={`card stack ${styles.fields}`} onInput={() => setPreview(undefined)}>
        {children}
        <TextArea
          name="reason"
          required
          rows={3}
          label={translate("errata.reason")}
          hint={translate("errata.reasonHint")}
        />
        <p>
          <Submit className={preview ? "button" : undefined}>{translate("errata.preview")}</Submit>
        </p>
      </div>
      {preview && (
        <div ref={show} tabIndex={-1}>
          {preview}
        </div>
      )}
    </ActionForm>
  );
}

function show(preview: HTMLElement | null): void {
  preview?.focus({ preventScroll: true });
  preview?.scrollIntoView({ block: "start" });
}
