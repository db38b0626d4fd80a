import type { ReactNode } from "react";
import { treeOf } from "@/lib/drafting/parsed";
import type { Translate } from "@/lib/messages/translator";
import type { TranslatedProposal } from "@/lib/services/board/translated-proposals";
import styles from "../comments/comments.module.css";
import { proposedChangeHtml } from "../comments/proposed-change";
import { ProposedText } from "../comments/typed-text";
import { Prose } from "../document/prose";

interface Props {
  readonly proposal: TranslatedProposal;
  readonly rule: string;
  /** In a language that the reader is not reading, it is folded. */
  readonly open: boolean;
  readonly translate: Translate;
}

export function TranslatedProposalView({ proposal, rule, open, translate }: Props): ReactNode {
  const { language, proposedText, change } = proposal;
  const name = translate(`terms.language.${language}`);
  return (
    <details open={open}>
      <summary className="muted small">
        {translate("adoption.translatedProposal", { language: name })}
      </summary>
      {change ? (
        <ProposedText html={proposedChangeHtml(change, rule, translate)} />
      ) : (
        <div className={styles.proposed}>
          <Prose
            blocks={treeOf(proposedText).blocks}
            scope={rule}
            headingLevel={3}
            {...{ language, translate }}
          />
        </div>
      )}
    </details>
  );
}
