"use client";

import { type ChangeEvent, type ReactNode, useEffect, useState } from "react";
import type { ActionResult } from "@/app/server/act";
import { useTranslate } from "../messages";
import { ActionForm, useFormState } from "./action-form";
import { Input, Submit } from "./field";

function Elapsed(): ReactNode {
  const translate = useTranslate();
  const [seconds, setSeconds] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => setSeconds((count) => count + 1), 1000);
    return () => clearInterval(timer);
  }, []);
  return (
    <>
      <progress aria-label={translate("word.working")} /> {translate("word.working")}{" "}
      <span aria-hidden className="muted">
        {seconds > 0 && translate("word.elapsed", { seconds })}
      </span>
    </>
  );
}

/** Shows that its form is at work, and for how long it has been. Needs the `word` messages. */
export function UploadProgress(): ReactNode {
  return <span role="status">{useFormState().pending && <Elapsed />}</span>;
}

interface Props {
  /** Answers with a preview, which may hold further fields and the button that confirms. */
  readonly action: (form: FormData) => Promise<ActionResult<ReactNode>>;
  readonly label: string;
  readonly hint: string;
}

/** Sends a file as soon as it is chosen, and shows what was understood of it. */
export function UploadForm({ action, label, hint }: Props): ReactNode {
  const translate = useTranslate();
  const [preview, setPreview] = useState<ReactNode>();

  function choose({ target }: ChangeEvent<HTMLInputElement>): void {
    setPreview(undefined);
    // The fields of the last preview must be gone before the form is checked and sent.
    if (target.files?.length) setTimeout(() => target.form?.requestSubmit());
  }

  return (
    <ActionForm action={action} onDone={setPreview} guarded={preview ? "page" : false}>
      <div className="card stack">
        <Input type="file" name="file" required {...{ label, hint }} onChange={choose} />
        {!preview && (
          <p className="actions">
            <Submit>{translate("word.preview")}</Submit>
            <UploadProgress />
          </p>
        )}
      </div>
      {preview}
    </ActionForm>
  );
}
