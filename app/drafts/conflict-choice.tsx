import type { ReactNode } from "react";
import type { DraftConflict } from "@/lib/drafting/merge";
import { formatDateChoice } from "@/lib/messages/dates";
import type { Translate } from "@/lib/messages/translator";
import { blocksChosen, type MergeChoice } from "@/lib/redline/merge/three-way";
import { addressInWords } from "@/lib/text/address-words";
import type { Language } from "@/lib/text/language";
import { plainText } from "@/lib/text/plain";
import type { Block } from "@/lib/text/tree";
import { asLine, Changes } from "./changes";
import styles from "./drafts.module.css";

interface Props {
  readonly conflict: DraftConflict;
  /** The field that takes the choice. */
  readonly name: string;
  /** What our side and theirs are called. */
  readonly names: readonly [string, string];
  readonly language: Language;
  readonly locale: string;
  readonly translate: Translate;
}

export function datesInWords(
  dates: readonly string[],
  locale: string,
  translate: Translate,
): string {
  return formatDateChoice(dates, locale) || translate("desk.onApproval");
}

/** Two rival changes side by side, each marked against what both started from. */
export function ConflictChoice({
  conflict,
  name,
  names,
  language,
  locale,
  translate,
}: Props): ReactNode {
  const { subject, address, cause } = conflict;
  const shown = (blocks: readonly Block[]): readonly Block[] =>
    subject === "dates"
      ? asLine(
          datesInWords(
            blocks.flatMap((block) => plainText(block).split(" ")),
            locale,
            translate,
          ),
        )
      : blocks;
  const mayKeepBoth =
    subject !== "title" && !cause && conflict.ours.length > 0 && conflict.theirs.length > 0;
  const choices: MergeChoice[] = mayKeepBoth ? ["ours", "theirs", "both"] : ["ours", "theirs"];
  return (
    <fieldset className={styles.conflict}>
      <legend>
        {translate(`desk.${subject}`)}
        {address && ` · ${addressInWords(address, translate)}`}
      </legend>
      {cause && <p className={`hint ${styles.across}`}>{translate(`merging.cause.${cause}`)}</p>}
      {choices.map((choice, index) => (
        <div
          key={choice}
          className={choice === "both" ? `${styles.side} ${styles.across}` : styles.side}
        >
          <label className="choice">
            <input type="radio" name={name} value={choice} required />
            {[...names, translate("desk.both")][index]}
          </label>
          {subject === "text" &&
          conflict.base.length + blocksChosen(conflict, choice).length === 0 ? (
            <p className="muted">{translate("merging.nothingAdded")}</p>
          ) : (
            <Changes
              before={shown(conflict.base)}
              after={shown(blocksChosen(conflict, choice))}
              scope={`${name}-${choice}`}
              {...{ language, translate }}
            />
          )}
        </div>
      ))}
    </fieldset>
  );
}
