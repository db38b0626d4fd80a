"use client";

import type { ReactNode } from "react";
import { type Clock, useSecondsLeft } from "@/app/components/comments/drafting/countdown";
import { useDrafts } from "@/app/components/comments/drafting/drafts";
import { ActionForm } from "@/app/components/form/action-form";
import { Checkbox, Select, Submit } from "@/app/components/form/field";
import { ownLanguageOptions } from "@/app/components/form/language-options";
import { useTranslate } from "@/app/components/messages";
import type { ActionResult } from "@/app/server/act";
import type { UnsentLetters } from "@/lib/records/unsent-letter";
import { submitAction } from "./actions";
import { LetterField } from "./letter/letter-field";

interface Props extends Clock {
  readonly reviewed: string;
  /** The same for every try from this page, so that they make one submission. */
  readonly attempt: string;
  readonly language: string;
  readonly count: number;
  readonly letters: UnsentLetters;
  readonly children?: ReactNode;
}

export function SubmitForm({
  reviewed,
  attempt,
  language,
  count,
  letters,
  children,
  ...clock
}: Props): ReactNode {
  const translate = useTranslate();
  const { owner, open } = useDrafts();
  const late = useSecondsLeft(clock) < 0;
  async function send(form: FormData): Promise<ActionResult> {
    if (open.length > 0)
      return { failure: { kind: "conflict", message: translate("commenting.stillOpen") } };
    if (form.has("letterUnfinished"))
      return { failure: { kind: "conflict", message: translate("letter.unfinished") } };
    return submitAction(form);
  }
  return (
    <ActionForm action={send}>
      <input type="hidden" name="circular" value={owner.circular} />
      <input type="hidden" name="reviewed" value={reviewed} />
      <input type="hidden" name="key" value={attempt} />
      {late ? <p className="notice caution">{translate("commenting.willBeLate")}</p> : children}
      <Select
        name="language"
        label={translate("commenting.language")}
        options={ownLanguageOptions}
        defaultValue={language}
      />
      <LetterField circular={owner.circular} stored={letters} />
      <Checkbox name="understood" required label={translate("commenting.public")} />
      <Submit>{translate("commenting.submit", { count })}</Submit>
    </ActionForm>
  );
}
