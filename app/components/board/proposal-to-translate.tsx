"use client";

import { type ReactNode, useEffect, useState } from "react";
import type { Language } from "@/lib/text/language";
import { startingTextAction } from "../comments/drafting/actions";
import { LazyEditor } from "../editor/lazy-editor";
import { useTranslate } from "../messages";
import type { RuleInCircular } from "./rule-fields";

interface Props extends RuleInCircular {
  readonly revisionId: string;
  readonly provision: string | null;
  readonly proposedText: string;
  readonly language: Language;
  readonly translated?: string | null;
  readonly onChange: () => void;
}

/**
 * Starts from the provision in that language, so that only the proposal's change is translated, or
 * from the proposal where the Rule has no such text. The form is told the start, which is no translation.
 */
export function ProposalToTranslate(props: Props): ReactNode {
  const { circular, rule, revisionId, provision, proposedText, language, translated } = props;
  const translate = useTranslate();
  const [start, setStart] = useState<string>();
  const [typed, setTyped] = useState<string>();
  const isWanted = !translated && typed === undefined;
  useEffect(() => {
    if (!isWanted) return undefined;
    let isCurrent = true;
    void startingTextAction(circular, { rule, revisionId, provision, language })
      .catch(() => undefined)
      .then((result) => {
        const text = result?.value?.language === language ? result.value : undefined;
        if (isCurrent) setStart(text?.circulated || text?.inForce || proposedText);
      });
    return () => void (isCurrent = false);
  }, [circular, rule, revisionId, provision, proposedText, language, isWanted]);

  const value = typed ?? translated ?? start;
  return (
    <div className="field" aria-busy={value === undefined}>
      <strong>{translate("board.translatedProposal")}</strong>
      <span className="hint">{translate("board.translatedProposalHint")}</span>
      <input type="hidden" name="start" value={start ?? ""} />
      {value !== undefined && (
        <LazyEditor
          compact
          name="proposedText"
          label={translate("board.translatedProposal")}
          onChange={(markdown) => {
            setTyped(markdown);
            props.onChange();
          }}
          {...{ value, language }}
        />
      )}
    </div>
  );
}
