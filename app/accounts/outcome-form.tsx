"use client";

import { type ReactNode, useRef, useState } from "react";
import { ActionForm } from "../components/form/action-form";
import { useTranslate } from "../components/messages";
import type { ActionResult } from "../server/act";

export interface AccountResult {
  readonly message: string;
  /** A path on this site, or a token: shown this once, to be copied. */
  readonly link?: string;
  readonly token?: string;
}

function Secret({ secret, label }: { readonly secret: string; readonly label: string }): ReactNode {
  const translate = useTranslate();
  const field = useRef<HTMLInputElement>(null);
  const [isCopied, setCopied] = useState(false);
  function copy(): void {
    field.current?.select();
    // Where the clipboard is refused, the text is at least selected.
    navigator.clipboard?.writeText(secret).then(
      () => setCopied(true),
      () => setCopied(false),
    );
  }
  return (
    <p className="actions">
      <input ref={field} className="grows" dir="ltr" readOnly value={secret} aria-label={label} />
      <button type="button" className="button" onClick={copy}>
        {translate(isCopied ? "accounts.copied" : "accounts.copy")}
      </button>
    </p>
  );
}

interface Props {
  readonly action: (form: FormData) => Promise<ActionResult<AccountResult>>;
  readonly confirm?: string;
  readonly resets?: boolean;
  readonly children: ReactNode;
}

/** A form that shows what came of it. A secret lives only here: never in an address or the store. */
export function OutcomeForm({ children, ...form }: Props): ReactNode {
  const translate = useTranslate();
  const [outcome, setOutcome] = useState<AccountResult>();
  const secret = outcome?.link ? window.location.origin + outcome.link : outcome?.token;
  const label = translate(outcome?.link ? "accounts.link" : "accounts.token");
  return (
    <div>
      <ActionForm {...form} onDone={setOutcome}>
        {children}
      </ActionForm>
      <div role="status">
        {outcome && (
          <div className="notice success stack tight spaced">
            <p>{outcome.message}</p>
            {secret && <Secret key={secret} {...{ secret, label }} />}
          </div>
        )}
      </div>
    </div>
  );
}
