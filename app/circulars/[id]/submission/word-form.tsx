"use client";

import { type ReactNode, useState } from "react";
import { ActionForm } from "@/app/components/form/action-form";
import { Input, Submit } from "@/app/components/form/field";
import { UploadProgress } from "@/app/components/form/upload-form";
import { useTranslate } from "@/app/components/messages";
import { importWordAction } from "./word-action";

export function WordForm({ circular }: { readonly circular: string }): ReactNode {
  const translate = useTranslate();
  const [report, setReport] = useState<ReactNode>();
  return (
    <ActionForm action={importWordAction} onDone={setReport} resets className="stack tight">
      <input type="hidden" name="circular" value={circular} />
      <Input
        type="file"
        name="file"
        required
        label={translate("commenting.word.file")}
        onChange={() => setReport(undefined)}
      />
      <Submit className="button">{translate("commenting.word.upload")}</Submit>
      <UploadProgress />
      <div role="status" className="stack tight">
        {report}
      </div>
    </ActionForm>
  );
}
