"use client";

import { type ChangeEvent, type ReactNode, useState } from "react";
import { ActionForm } from "@/app/components/form/action-form";
import { Input, Submit } from "@/app/components/form/field";
import { useTranslate } from "@/app/components/messages";
import { importAction } from "./actions";

export function ImportForm(): ReactNode {
  const translate = useTranslate();
  const [preview, setPreview] = useState<ReactNode>();

  function choose(event: ChangeEvent<HTMLInputElement>): void {
    setPreview(undefined);
    if (event.target.files?.length) event.target.form?.requestSubmit();
  }

  return (
    <ActionForm action={importAction} onDone={setPreview}>
      <div className="card stack">
        <Input
          type="file"
          name="file"
          required
          label={translate("circulars.file")}
          hint={translate("circulars.fileHint")}
          onChange={choose}
        />
        {!preview && <Submit>{translate("circulars.preview")}</Submit>}
      </div>
      {preview}
    </ActionForm>
  );
}
