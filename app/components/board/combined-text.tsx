import type { ReactNode } from "react";
import type { Translate } from "@/lib/messages/translator";
import type { PlacedPassage } from "@/lib/services/board/combined-texts";
import { passageNotes } from "@/lib/services/board/passage-notes";
import type { Language } from "@/lib/text/language";
import { Prose } from "../document/prose";
import styles from "./board.module.css";

interface Props {
  readonly placed: PlacedPassage;
  /** Of the text around it. */
  readonly language: Language;
  readonly rule: string;
  /** Shows only that it is there. */
  readonly closed?: boolean;
  readonly translate: Translate;
}

/** All proposals on one provision, as one redline. */
export function CombinedTextBox({ placed, language, rule, closed, translate }: Props): ReactNode {
  const { passage, text } = placed;
  const { blocks, conflicts, withheld } = passage;
  const notes = passageNotes(
    passage,
    translate,
    text.language === language ? undefined : text.language,
  );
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
      {!closed && !withheld && notes.length > 0 && (
        <ul className={styles.notes} lang={translate.locale} dir="auto">
          {notes.map((note) => (
            <li key={note}>{note}</li>
          ))}
        </ul>
      )}
    </div>
  );
}
