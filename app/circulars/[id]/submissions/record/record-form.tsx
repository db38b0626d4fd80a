"use client";

import { type ReactNode, useState } from "react";
import { CommentFields } from "@/app/components/comments/drafting/comment-fields";
import { ActionForm } from "@/app/components/form/action-form";
import { Input, type Option, Radios, Select, Submit } from "@/app/components/form/field";
import { ownLanguageOptions } from "@/app/components/form/language-options";
import { LocalTime } from "@/app/components/local-time";
import { useTranslate } from "@/app/components/messages";
import type { ActionResult } from "@/app/server/act";
import { channels } from "@/lib/procedure/standing";
import type { UnsentContent } from "@/lib/services/submissions/comment";
import { addressInWords } from "@/lib/text/address-words";
import type { Language } from "@/lib/text/language";
import { registerAction } from "../actions";

interface Circulated {
  readonly rule: string;
  readonly revisionId: string;
  readonly languages: readonly Language[];
  readonly addresses: readonly string[];
}

interface Props {
  readonly circular: string;
  readonly attempt: string;
  readonly administrations: readonly Option[];
  readonly rules: readonly Circulated[];
  readonly locale: Language;
}

interface RowProps extends Pick<Props, "circular" | "rules"> {
  readonly index: number;
  readonly content: UnsentContent;
  readonly onChange: (change: Partial<UnsentContent>) => void;
}

function CommentRow({ rules, index, ...fields }: RowProps): ReactNode {
  const translate = useTranslate();
  const { content, onChange } = fields;
  const prefix = `comments.${index}.`;
  const { addresses, languages } = rules.find(({ rule }) => rule === content.rule) ?? rules[0];
  // A proposed text is made from one provision's words, so it holds the comment in its place.
  const disabled = content.proposedText !== null;
  return (
    <>
      <div className="columns">
        <Select
          name={`${prefix}rule`}
          label={translate("submissions.rule")}
          options={rules.map(({ rule }) => ({ value: rule, label: rule }))}
          {...{ disabled }}
          value={content.rule}
          onChange={({ target }) => {
            const { rule, revisionId } = rules[target.selectedIndex];
            onChange({ rule, revisionId, provision: null, quote: null });
          }}
        />
        <Select
          name={`${prefix}provision`}
          label={translate("submissions.provision")}
          options={[
            { value: "", label: translate("terms.wholeRule") },
            ...addresses.map((value) => ({ value, label: addressInWords(value, translate) })),
          ]}
          {...{ disabled }}
          value={content.provision ?? ""}
          onChange={({ target }) => onChange({ provision: target.value || null })}
        />
        <Select
          name={`${prefix}textLanguage`}
          label={translate("submissions.textLanguage")}
          options={ownLanguageOptions.filter(({ value }) => languages.includes(value))}
          {...{ disabled }}
          value={content.textLanguage ?? undefined}
          onChange={({ target }) => onChange({ textLanguage: target.value as Language })}
        />
      </div>
      <CommentFields key={content.textLanguage} {...fields} prefix={prefix} />
    </>
  );
}

export function RecordForm({
  circular,
  attempt,
  administrations,
  rules,
  locale,
}: Props): ReactNode {
  const translate = useTranslate();
  const blank = ({ rule, revisionId }: Pick<Circulated, "rule" | "revisionId">): UnsentContent => {
    const unsaid = { provision: null, position: null, kind: null, quote: null, proposedText: null };
    return { ...unsaid, rule, revisionId, text: "", textLanguage: locale };
  };
  const [rows, setRows] = useState([{ key: 0, content: blank(rules[0]) }]);
  const [arrival, setArrival] = useState<Date>();
  const last = rows[rows.length - 1];
  const change = (key: number, changed: Partial<UnsentContent>): void =>
    setRows((all) =>
      all.map((row) => (row.key === key ? { key, content: { ...row.content, ...changed } } : row)),
    );
  async function send(form: FormData): Promise<ActionResult> {
    const comments = rows.map(({ content }) => ({
      ...content,
      text: content.text.trim() || undefined,
    }));
    return registerAction(circular, comments, form);
  }
  return (
    <ActionForm action={send} confirm={translate("submissions.confirmRecord")} guarded>
      <input type="hidden" name="key" value={attempt} />
      <div className="card stack">
        <div className="columns">
          <Select
            name="administration"
            required
            label={translate("submissions.from")}
            options={[{ value: "", label: "" }, ...administrations]}
          />
          <Select
            name="language"
            label={translate("submissions.language")}
            options={ownLanguageOptions}
            defaultValue={locale}
          />
        </div>
        <Input
          name="cosigners"
          label={translate("submissions.cosigners")}
          hint={translate("submissions.cosignersHint")}
        />
        <Radios
          name="channel"
          label={translate("submissions.channel")}
          options={channels.map((value) => ({
            value,
            label: translate(`submissions.channel.${value}`),
          }))}
          defaultValue="email"
        />
        <div>
          <Input
            type="datetime-local"
            step={1}
            required
            name="receivedAt"
            label={translate("submissions.arrival")}
            onChange={({ target }) => setArrival(new Date(`${target.value}Z`))}
          />
          {arrival && !Number.isNaN(+arrival) && <LocalTime instant={arrival} locale={locale} />}
        </div>
        <Input
          type="file"
          name="file"
          required
          label={translate("submissions.original")}
          hint={translate("submissions.originalHint")}
        />
      </div>
      {rows.map(({ key, content }, index) => (
        <section key={key} className="card stack">
          <div className="actions apart">
            <h2>{translate("submissions.commentNumber", { number: index + 1 })}</h2>
            {rows.length > 1 && (
              <button
                type="button"
                className="button small danger"
                onClick={() =>
                  window.confirm(translate("commenting.confirmRemove")) &&
                  setRows(rows.toSpliced(index, 1))
                }
              >
                {translate("commenting.remove")}
              </button>
            )}
          </div>
          <CommentRow
            {...{ circular, rules, index, content }}
            onChange={(changed) => change(key, changed)}
          />
        </section>
      ))}
      <div className="actions apart">
        <button
          type="button"
          className="button"
          onClick={() => setRows([...rows, { key: last.key + 1, content: blank(last.content) }])}
        >
          {translate("submissions.addComment")}
        </button>
        <Submit>{translate("submissions.putOnRecord")}</Submit>
      </div>
    </ActionForm>
  );
}
