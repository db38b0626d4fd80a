"use client";

import { type ReactNode, useState } from "react";
import { verdicts } from "@/lib/procedure/positions";
import type { BureauResponse } from "@/lib/records/bureau-work";
import { ActionForm } from "../form/action-form";
import { Checkbox, FieldNotes, Radios, Submit, TextArea } from "../form/field";
import { useTranslate } from "../messages";
import { respondAction } from "./actions";
import { RuleFields, type RuleInCircular } from "./rule-fields";
import { type Translatable, TranslationForm } from "./translation-form";

interface Props extends RuleInCircular {
  readonly comments: readonly Translatable[];
  readonly response?: BureauResponse;
  /** The comments whose response is another than that one. */
  readonly answeredApart: readonly string[];
}

/** What BR staff can do with a group of comments. The forms exist only while they are open. */
export function BureauTools({ comments, response, answeredApart, ...place }: Props): ReactNode {
  const translate = useTranslate();
  const [open, setOpen] = useState<"response" | "translation">();
  const close = (): void => setOpen(undefined);
  if (open === "translation")
    return <TranslationForm {...place} comments={comments} onClose={close} />;
  const proposes = comments[0].proposedText !== null;
  return (
    <ActionForm
      key={open}
      action={respondAction}
      onDone={close}
      guarded="page"
      confirm={
        !open && (response?.reasons || answeredApart.length > 0)
          ? translate("board.confirmUndo")
          : undefined
      }
      className="stack tight screen-only"
    >
      <RuleFields {...place} />
      {open && comments.length > 1 ? (
        <fieldset className="field">
          <legend>{translate("board.respondTo")}</legend>
          <FieldNotes name="comments" />
          {comments.map(({ id, author }) => (
            <Checkbox
              key={id}
              name="comments"
              value={id}
              label={author}
              defaultChecked={!answeredApart.includes(id)}
            />
          ))}
        </fieldset>
      ) : (
        comments.map(({ id }) => <input key={id} type="hidden" name="comments" value={id} />)
      )}
      {open ? (
        <>
          <Radios
            name="verdict"
            label={translate("board.verdict")}
            hint={proposes ? translate("board.verdictHint") : undefined}
            defaultValue={response?.verdict ?? (proposes ? undefined : "noted")}
            options={verdicts.map((value) => ({
              value,
              label: translate(`terms.verdict.${value}`),
            }))}
          />
          <TextArea
            name="reasons"
            rows={3}
            autoFocus
            label={translate("board.reasons")}
            defaultValue={response?.reasons}
          />
          <p className="actions">
            <Submit className="button primary small">{translate("board.saveResponse")}</Submit>
            <button type="button" className="link" onClick={close}>
              {translate("frame.cancel")}
            </button>
          </p>
        </>
      ) : (
        <p className="actions">
          <button type="button" className="button small" onClick={() => setOpen("response")}>
            {translate(response ? "board.changeResponse" : "board.respond")}
          </button>
          {response && (
            <Submit name="undo" className="link">
              {translate("board.undo")}
            </Submit>
          )}
          <button type="button" className="link" onClick={() => setOpen("translation")}>
            {translate("board.translate")}
          </button>
        </p>
      )}
    </ActionForm>
  );
}
