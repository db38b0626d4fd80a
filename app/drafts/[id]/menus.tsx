import type { ReactNode } from "react";
import { ActionForm } from "@/app/components/form/action-form";
import { Select, Submit } from "@/app/components/form/field";
import { withQuery } from "@/app/paths";
import type { Translate } from "@/lib/messages/translator";
import type { CircularSummary } from "@/lib/records/circular-summary";
import type { LoadedDraft } from "@/lib/records/draft";
import { type Language, languages } from "@/lib/text/language";
import {
  discardDraftAction,
  discardTranslationAction,
  placeDraftAction,
  startTranslationAction,
} from "../actions";
import styles from "../drafts.module.css";

interface Props {
  readonly draft: LoadedDraft;
  readonly translate: Translate;
}

export function CircularMenu({
  draft,
  circulars,
  translate,
}: Props & { readonly circulars: readonly CircularSummary[] }): ReactNode {
  const options = circulars
    .filter(({ id, stage }) => stage === "preparing" && id !== draft.circularId)
    .map(({ id, number, subject }) => ({ value: id, label: `${number} ${subject}` }));
  return (
    <details key={draft.circularId} name="menu" className={styles.menu}>
      <summary className={draft.circularId ? "button" : "button primary"}>
        {translate(draft.circularId ? "desk.moveToCircular" : "desk.putInCircular")}
      </summary>
      <div className="card stack">
        {options.length > 0 && (
          <ActionForm action={placeDraftAction}>
            <input type="hidden" name="draft" value={draft.id} />
            <Select name="circular" label={translate("desk.inPreparation")} options={options} />
            <Submit>{translate("desk.addAsAnnex")}</Submit>
          </ActionForm>
        )}
        <a href={withQuery("/circulars/new", { draft: draft.id })}>
          {translate("desk.newCircular")}
        </a>
      </div>
    </details>
  );
}

export function TranslationMenu({ draft, translate }: Props): ReactNode {
  const options = languages
    .filter((language) => !draft.texts.some((text) => text.language === language))
    .map((value) => ({ value, label: translate(`terms.language.${value}`) }));
  if (options.length === 0) return null;
  return (
    <details name="menu" className={`${styles.menu} ${styles.opensForward}`}>
      <summary className="button small">{translate("desk.addTranslation")}</summary>
      <div className="card">
        <ActionForm action={startTranslationAction}>
          <input type="hidden" name="draft" value={draft.id} />
          <Select name="language" label={translate("desk.language")} options={options} />
          <Submit>{translate("desk.startTranslation")}</Submit>
        </ActionForm>
      </div>
    </details>
  );
}

/** In a translation, it discards that translation only. */
export function DiscardForm({
  draft,
  language,
  translate,
}: Props & { readonly language: Language }): ReactNode {
  const isSource = language === draft.language;
  const name = isSource ? "desk.discard" : "desk.discardTranslation";
  return (
    <ActionForm
      action={isSource ? discardDraftAction : discardTranslationAction}
      confirm={translate(`${name}Ask`)}
    >
      <input type="hidden" name="draft" value={draft.id} />
      <input type="hidden" name="language" value={language} />
      <Submit className="button danger">{translate(name)}</Submit>
    </ActionForm>
  );
}
