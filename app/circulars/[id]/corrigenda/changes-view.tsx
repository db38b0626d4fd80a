import type { ReactNode } from "react";
import { Prose } from "@/app/components/document/prose";
import type { Wording } from "@/app/server/locale";
import { formatDateChoice } from "@/lib/messages/dates";
import { placesOf } from "@/lib/redline/identity";
import type { Redline } from "@/lib/redline/redline";
import type { CorrectionChanges, TextChange } from "@/lib/services/corrigenda/changes";
import { addressInWords } from "@/lib/text/address-words";
import styles from "../prepare/prepare.module.css";

interface Props extends Wording {
  readonly changes: CorrectionChanges;
  /** Keeps its footnotes apart from the others on the page. */
  readonly scope: string;
}

/** What a correction changes in the circulated draft. Unchanged provisions are left out. */
export function ChangesView({ changes, scope, locale, translate }: Props): ReactNode {
  const { texts, effectiveDates, rebased } = changes;
  const dates = (each: readonly string[]): string =>
    formatDateChoice(each, locale) || translate("preparing.change.onApproval");
  const inLanguage = ({ language, text, reasons, title, presence }: TextChange): ReactNode => {
    const changed = (redline: Redline, name?: string): ReactNode =>
      placesOf(redline).map(({ address }, index) => {
        const { marker, block } = redline.entries[index];
        return (
          marker !== "NOC" && (
            <div key={index}>
              <p className="hint">{name ?? addressInWords(address, translate)}</p>
              <Prose
                blocks={[block]}
                scope={`${scope}-${language}`}
                headingLevel={3}
                {...{ language, translate }}
              />
            </div>
          )
        );
      });
    return (
      <>
        {presence && <p>{translate(`preparing.change.${presence}`)}</p>}
        {title && (
          <p>{translate("preparing.change.title", { before: title[0], after: title[1] })}</p>
        )}
        {text && changed(text)}
        {reasons && changed(reasons, translate("document.reasons"))}
        {reasons?.marker === "NOC" && <p>{translate("preparing.change.reasonsMoved")}</p>}
      </>
    );
  };
  return (
    <div className={`stack tight ${styles.change}`}>
      {rebased && <p>{translate("preparing.change.rebased")}</p>}
      {effectiveDates && (
        <p>
          {translate("preparing.change.dates", {
            before: dates(effectiveDates[0]),
            after: dates(effectiveDates[1]),
          })}
        </p>
      )}
      {texts.map((text, index) => (
        <details key={text.language} open={index === 0}>
          <summary className="small">
            {translate("preparing.change.in", {
              language: translate(`terms.language.${text.language}`),
            })}
          </summary>
          <div className="stack tight">{inLanguage(text)}</div>
        </details>
      ))}
    </div>
  );
}
