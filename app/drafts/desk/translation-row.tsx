import { memo, type ReactNode, useEffect, useRef, useState } from "react";
import { Prose } from "@/app/components/document/prose";
import { LazyEditor } from "@/app/components/editor/lazy-editor";
import { useTranslate } from "@/app/components/messages";
import type { EditedProvision } from "@/lib/drafting/passage";
import type { TranslationRow } from "@/lib/drafting/translation";
import { anchorOf } from "@/lib/formats/html/setting";
import { addressInWords } from "@/lib/text/address-words";
import type { Language } from "@/lib/text/language";
import type { Block } from "@/lib/text/tree";
import type { DeskSession } from "./session";
import styles from "./translation.module.css";

interface EditorProps {
  readonly session: DeskSession;
  readonly row: TranslationRow;
  readonly passage: EditedProvision;
  /** The whole text that the passage was taken from. */
  readonly translation: string;
  readonly mark: () => void;
  readonly close: () => void;
}

const start = { index: 0 };

export function PassageEditor({
  session,
  row,
  passage,
  translation,
  mark,
  close,
}: EditorProps): ReactNode {
  const translate = useTranslate();
  const [value, setValue] = useState(passage.markdown);
  const whole = useRef(translation);

  function change(edited: string): void {
    setValue(edited);
    const next = passage.putBack(edited);
    session.revise(whole.current, next);
    whole.current = next;
  }

  function finish(): void {
    // A formula or a table of figures may be right just as its source has it.
    if (row.translation === undefined) change(value);
    mark();
    close();
  }

  const label = translate("desk.translationOf", { place: addressInWords(row.address, translate) });
  const { language } = session.current().desk.baseline;
  return (
    <>
      <LazyEditor compact {...{ value, label, language }} onChange={change} focusBlock={start} />
      <p className="actions">
        <button type="button" className="button small primary" onClick={finish}>
          {translate(row.stale === undefined ? "desk.done" : "desk.doneUpToDate")}
        </button>
        {row.stale !== undefined && (
          <button type="button" className="button small" onClick={close}>
            {translate("desk.finishLater")}
          </button>
        )}
      </p>
    </>
  );
}

interface TextProps {
  readonly block: Block;
  readonly language: Language;
}

const Text = memo(function Text({ block, language }: TextProps): ReactNode {
  return (
    <Prose
      blocks={[block]}
      language={language}
      scope={language}
      headingLevel={1}
      translate={useTranslate()}
    />
  );
});

interface Props {
  readonly row: TranslationRow;
  /** With its changes marked, where the translation is stale. */
  readonly original?: Block;
  readonly translated?: Block;
  readonly sourceLanguage: Language;
  readonly language: Language;
  readonly isBusy: boolean;
  readonly edit: () => void;
  readonly mark: () => void;
  readonly remove: () => void;
  /** The editor, while the row is open. */
  readonly children: ReactNode;
}

export function SideBySideRow(props: Props): ReactNode {
  const { row, original, translated, sourceLanguage, language, isBusy, children } = props;
  const translate = useTranslate();
  const { address, missing, findings } = row;
  const isStale = row.stale !== undefined && !missing;
  const isLeftOver = row.source === undefined && translated !== undefined;
  const element = useRef<HTMLDivElement>(null);
  const isOpen = Boolean(children);
  // The focus would otherwise fall to the top of the page as the editor closes.
  useEffect(() => {
    const group = element.current;
    return isOpen ? () => group?.focus({ preventScroll: true }) : undefined;
  }, [isOpen]);
  const button = (label: string, onClick: () => void): ReactNode => (
    <button type="button" className="button small" disabled={isBusy} onClick={onClick}>
      {label}
    </button>
  );
  return (
    <div
      ref={element}
      id={row.source === undefined ? undefined : anchorOf(address)}
      className={styles.row}
      role="group"
      tabIndex={-1}
      aria-label={addressInWords(address, translate)}
      data-work={missing || isStale || findings.length > 0 || undefined}
    >
      <div>{original && <Text block={original} language={sourceLanguage} />}</div>
      <div className={styles.translated}>
        {children || (
          <>
            {translated && <Text block={translated} language={language} />}
            {findings.map(({ key, values }) => (
              <p key={key} className="notice caution">
                {translate(key, values)}
              </p>
            ))}
          </>
        )}
      </div>
      <div className={styles.tools}>
        {missing && <span className="badge error">{translate("desk.missing")}</span>}
        {isStale && <span className="badge caution">{translate("desk.stale")}</span>}
        {!isOpen &&
          (translated || missing) &&
          button(translate(missing ? "desk.translate" : "desk.edit"), props.edit)}
        {!isOpen && isLeftOver && button(translate("desk.removeProvision"), props.remove)}
        {!isOpen && isStale && !isLeftOver && button(translate("desk.markUpToDate"), props.mark)}
      </div>
    </div>
  );
}
