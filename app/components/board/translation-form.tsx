"use client";

import { type ReactNode, useState } from "react";
import type { Translation } from "@/lib/records/bureau-work";
import type { Language } from "@/lib/text/language";
import { ActionForm } from "../form/action-form";
import { Select, Submit, TextArea } from "../form/field";
import { ownLanguageOptions } from "../form/language-options";
import { useTranslate } from "../messages";
import { translateCommentAction } from "./actions";
import { ProposalToTranslate } from "./proposal-to-translate";
import { RuleFields, type RuleInCircular } from "./rule-fields";

export interface Translatable {
  readonly id: string;
  readonly author: string;
  readonly language: Language;
  readonly revisionId: string;
  readonly provision: string | null;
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
  const stored = (of: string, into: Language): Translation | undefined =>
    comments.find((each) => each.id === of)?.translations.find((each) => each.language === into);
  const known = stored(id, language);
  const [isTyped, setTyped] = useState(false);
  const [isProposalTyped, setProposalTyped] = useState(false);
  function turnTo(of: string, into: Language): void {
    const replacesText = stored(of, into) !== known;
    const replacesProposal = replacesText || into !== language;
    const losesTyping = (replacesText && isTyped) || (replacesProposal && isProposalTyped);
    if (losesTyping && !window.confirm(translate("frame.leaveUnsent"))) return;
    if (replacesText) setTyped(false);
    if (replacesProposal) setProposalTyped(false);
    setId(of);
    setLanguage(into);
  }
  return (
    <ActionForm
      action={translateCommentAction}
      onDone={onClose}
      guarded="page"
      className="stack tight"
    >
      <RuleFields {...place} />
      <Select
        name="comment"
        label={translate("board.commentOf")}
        options={comments.map(({ id: value, author }) => ({ value, label: author }))}
        value={id}
        onChange={(event) => turnTo(event.target.value, language)}
      />
      <Select
        name="language"
        label={translate("board.into")}
        value={language}
        options={ownLanguageOptions}
        onChange={(event) => turnTo(id, event.target.value as Language)}
      />
      <TextArea
        key={known?.text}
        name="text"
        lang={language}
        required
        onInput={() => setTyped(true)}
        defaultValue={known?.text}
        label={translate("board.translation")}
      />
      {comment.proposedText && (
        <ProposalToTranslate
          key={`${language} ${known?.commentId}`}
          {...{ ...place, language }}
          revisionId={comment.revisionId}
          provision={comment.provision}
          proposedText={comment.proposedText}
          translated={known?.proposedText}
          onChange={() => setProposalTyped(true)}
        />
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
