import type { ReactNode } from "react";
import type { Translate } from "@/lib/messages/translator";
import type { CirculatedText } from "@/lib/records/circulated-text";
import type { CombinedText } from "@/lib/services/board/combined-texts";
import { Prose } from "../document/prose";
import styles from "./board.module.css";

interface Props {
  readonly passage: CombinedText;
  readonly text: CirculatedText;
  readonly rule: string;
  /** Shows only that it is there. */
  readonly closed?: boolean;
  readonly translate: Translate;
}

/** All proposals on one provision, as one redline. */
export function CombinedTextBox({ passage, text, rule, closed, translate }: Props): ReactNode {
  const { blocks, conflicts, withheld } = passage;
  return (
    <div
      className={styles.combined}
      data-conflict={(!withheld && conflicts.length > 0) || undefined}
    >
      <p lang={translate.locale} dir="auto">
        {withheld
          ? translate("papers.combinedWithheld")
          : translate("board.combined", { conflicts: conflicts.length })}
      </p>
      {!closed && !withheld && (
        <Prose {...{ blocks, translate }} language={text.language} scope={rule} headingLevel={3} />
      )}
    </div>
  );
}
