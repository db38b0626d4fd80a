"use client";

import { type ReactNode, useId } from "react";
import { type CommentKind, commentKinds, positions } from "@/lib/procedure/positions";
import { Input, Select, TextArea } from "../../form/field";
import { useTranslate } from "../../messages";
import { type FieldsProps, ProposalFields } from "./proposal-fields";

/** All that a comment says. `prefix` leads each field's name, as a refusal gives it. */
export function CommentFields({
  prefix = "",
  ...props
}: FieldsProps & { readonly prefix?: string }): ReactNode {
  const translate = useTranslate();
  const group = useId();
  const { content, onChange } = props;
  const kinds = commentKinds.map((value) => ({ value, label: translate(`terms.kind.${value}`) }));
  return (
    <>
      <div className="actions apart ends">
        <fieldset className="field">
          <legend>{translate("commenting.position")}</legend>
          <div className="choices">
            {positions.map((position) => (
              <label key={position} className="choice">
                <input
                  type="radio"
                  name={group}
                  required
                  checked={content.position === position}
                  onChange={() => onChange({ position })}
                />
                {translate(`terms.position.${position}`)}
              </label>
            ))}
          </div>
        </fieldset>
        <Select
          name={`${prefix}kind`}
          label={translate("commenting.kind")}
          options={[{ value: "", label: translate("commenting.noKind") }, ...kinds]}
          value={content.kind ?? ""}
          onChange={({ target }) =>
            onChange({ kind: (target.value || null) as CommentKind | null })
          }
        />
      </div>
      {content.provision !== null && (
        <Input
          name={`${prefix}quote`}
          label={translate("commenting.quote")}
          dir="auto"
          value={content.quote ?? ""}
          onChange={({ target }) => onChange({ quote: target.value || null })}
        />
      )}
      <TextArea
        name={`${prefix}text`}
        label={translate("commenting.text")}
        hint={translate("commenting.textHint")}
        value={content.text}
        onChange={({ target }) => onChange({ text: target.value })}
      />
      <ProposalFields key={`${content.revisionId} ${content.provision}`} {...props} />
    </>
  );
}
