"use client";

import { type ReactNode, useRef, useState } from "react";
import { RuleFields, type RuleInCircular } from "@/app/components/board/rule-fields";
import { TypedText } from "@/app/components/comments/typed-text";
import { ActionForm, useFormState } from "@/app/components/form/action-form";
import { Select, Submit, TextArea } from "@/app/components/form/field";
import { useTranslate } from "@/app/components/messages";
import { outcomes } from "@/lib/procedure/outcomes";
import type { OwnView } from "@/lib/services/board/member-views";
import { saveMemberViewAction } from "./actions";

interface Props extends RuleInCircular {
  readonly stored: OwnView;
}

const fields = ["stance", "remark", "note"] as const;

/** Saves, or after a conflict shows what another tab saved and asks what to do with it. */
function SaveButtons({ stored }: Pick<Props, "stored">): ReactNode {
  const translate = useTranslate();
  const { failure } = useFormState();
  const faults = failure?.kind === "conflict" ? [failure, ...(failure.others ?? [])] : [];
  const disputed = (["remark", "note"] as const).filter((name) =>
    faults.some(({ field }) => field === name),
  );
  if (disputed.length === 0) return <Submit>{translate("frame.save")}</Submit>;
  return (
    <>
      <input type="hidden" name="shown" value={JSON.stringify(stored)} />
      {disputed.map((name) => (
        <div key={name} className="notice caution">
          <strong>{translate("merging.otherTab", { field: translate(`board.${name}`) })}</strong>
          <TypedText text={stored[name] || "—"} />
        </div>
      ))}
      <p className="actions">
        <Submit name="choice" value="both">
          {translate("merging.keepBoth")}
        </Submit>
        <Submit name="choice" value="ours" className="button">
          {translate("merging.replace")}
        </Submit>
      </p>
    </>
  );
}

/** A member's position and notes. It tells the server what it started from, as it may be stale. */
export function OwnViewForm({ circular, rule, stored }: Props): ReactNode {
  const translate = useTranslate();
  const [first] = useState(stored);
  const [started, setStarted] = useState<Record<string, string | null>>(stored);
  const sent = useRef<{ form: HTMLFormElement; values: FormData }>(null);

  /** Shows what was merged in, except in a field where typing has gone on. */
  function takeUp(saved: OwnView): void {
    if (!sent.current) return;
    const { form, values } = sent.current;
    const now = new FormData(form);
    const bases = fields.map((name) => {
      if (now.get(name) !== values.get(name)) return [name, values.get(name) || undefined];
      (form.elements.namedItem(name) as HTMLTextAreaElement).value = saved[name] ?? "";
      return [name, saved[name]];
    });
    setStarted(Object.fromEntries(bases));
  }

  const options = [
    { value: "", label: translate("board.stance.none") },
    ...outcomes.map((value) => ({ value, label: translate(`board.stance.${value}`) })),
  ];
  return (
    <div
      onSubmit={({ target }) => {
        const form = target as HTMLFormElement;
        if (form.ariaBusy !== "true") sent.current = { form, values: new FormData(form) };
      }}
    >
      <ActionForm
        action={saveMemberViewAction}
        done={translate("frame.saved")}
        onDone={takeUp}
        guarded="page"
      >
        <RuleFields {...{ circular, rule }} />
        <input type="hidden" name="started" value={JSON.stringify(started)} />
        <Select
          name="stance"
          label={translate("board.stance")}
          hint={translate("board.stanceHint")}
          options={options}
          defaultValue={first.stance ?? ""}
        />
        <TextArea
          name="remark"
          rows={2}
          label={translate("board.remark")}
          defaultValue={first.remark}
        />
        <TextArea
          name="note"
          label={translate("board.note")}
          hint={translate("board.noteHint")}
          defaultValue={first.note}
        />
        <SaveButtons stored={stored} />
      </ActionForm>
    </div>
  );
}
