import type { ReactNode } from "react";
import type { DraftConflict } from "@/lib/drafting/merge";
import { formatDateChoice } from "@/lib/messages/dates";
import type { Translate } from "@/lib/messages/translator";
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
  const { subject, address } = conflict;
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
  return (
    <fieldset className={styles.conflict}>
      <legend>
        {translate(`desk.${subject}`)}
        {address && ` · ${addressInWords(address, translate)}`}
      </legend>
      {(["ours", "theirs"] as const).map((side, index) => (
        <div key={side} className={styles.side}>
          <label className="choice">
            <input type="radio" name={name} value={side} required />
            {names[index]}
          </label>
          <Changes
            before={shown(conflict.base)}
            after={shown(conflict[side])}
            scope={`${name}-${side}`}
            {...{ language, translate }}
          />
        </div>
      ))}
      {subject !== "title" && conflict.ours.length > 0 && conflict.theirs.length > 0 && (
        <label className="choice">
          <input type="radio" name={name} value="both" required />
          {translate("desk.both")}
        </label>
      )}
    </fieldset>
  );
}
