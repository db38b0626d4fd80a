"use client";

import { type ReactNode, useState } from "react";
import type { Translation } from "@/lib/services/board/working";
import { type Language, languageNames, languages } from "@/lib/text/language";
import { LazyEditor } from "../editor/lazy-editor";
import { ActionForm } from "../form/action-form";
import { Select, Submit, TextArea } from "../form/field";
import { useTranslate } from "../messages";
import { translateCommentAction } from "./actions";
import { RuleFields, type RuleInCircular } from "./rule-fields";

export interface Translatable {
  readonly id: string;
  readonly author: string;
  readonly language: Language;
  readonly proposedText: string | null;
  readonly translations: readonly Translation[];
}

interface Props extends RuleInCircular {
  readonly comments: readonly Translatable[];
  readonly onClose: () => void;
}

export function TranslationForm({ comments, onClose, ...place }: Props): ReactNode {
  const translate = useTranslate();
  const [id, setId] = useState(comments[0].id);
  const comment = comments.find((each) => each.id === id) ?? comments[0];
  const [language, setLanguage] = useState<Language>(comment.language === "en" ? "fr" : "en");
  const known = comment.translations.find((each) => each.language === language);
  return (
    <ActionForm action={translateCommentAction} onDone={onClose} className="stack tight">
      <RuleFields {...place} />
      <Select
        name="comment"
        label={translate("board.commentOf")}
        options={comments.map(({ id: value, author }) => ({ value, label: author }))}
        onChange={(event) => setId(event.target.value)}
      />
      <Select
        name="language"
        label={translate("board.into")}
        value={language}
        options={languages.map((value) => ({ value, label: languageNames[value] }))}
        onChange={(event) => setLanguage(event.target.value as Language)}
      />
      <TextArea
        key={known?.text}
        name="text"
        lang={language}
        required
        defaultValue={known?.text}
        label={translate("board.translation")}
      />
      {comment.proposedText && (
        <div className="field">
          <strong>{translate("board.translatedProposal")}</strong>
          <span className="hint">{translate("board.translatedProposalHint")}</span>
          <LazyEditor
            compact
            name="proposedText"
            value={known?.proposedText ?? ""}
            language={language}
            label={translate("board.translatedProposal")}
          />
        </div>
      )}
      <p className="actions">
        <Submit className="button primary small">{translate("board.saveTranslation")}</Submit>
        <button type="button" className="link" onClick={onClose}>
          {translate("frame.cancel")}
        </button>
      </p>
    </ActionForm>
  );
}
