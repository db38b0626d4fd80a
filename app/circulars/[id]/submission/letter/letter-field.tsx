"use client";

import { type ReactNode, useEffect, useEffectEvent, useRef } from "react";
import { Input } from "@/app/components/form/field";
import { useTranslate } from "@/app/components/messages";
import { ourSubmissionPath } from "@/app/paths";
import type { UnsentLetters } from "@/lib/records/unsent-letter";
import styles from "./letter.module.css";
import { useLetter } from "./use-letter";

interface Props {
  readonly circular: string;
  readonly stored: UnsentLetters;
}

/**
 * Uploads the letter as soon as it is chosen, and gives its form `letter`, the id of the one shown,
 * and `letterUnfinished` while a chosen one is not whole. Without scripts, `file` goes with the form.
 */
export function LetterField({ circular, stored }: Props): ReactNode {
  const translate = useTranslate();
  const path = `${ourSubmissionPath(circular)}/letter`;
  const { letter, arriving, chosen, removalFailure, upload, abandon, remove } = useLetter(
    circular,
    path,
    stored,
  );
  const input = useRef<HTMLInputElement>(null);

  function takeFile(): void {
    const file = input.current?.files?.[0];
    if (!input.current || !file) return;
    input.current.value = "";
    upload(file);
  }
  // One may have been chosen before the scripts had loaded.
  const takeEarlyFile = useEffectEvent(takeFile);
  useEffect(() => takeEarlyFile(), []);

  const button = (label: string, onClick: () => unknown): ReactNode => (
    <button type="button" className="button" onClick={onClick}>
      {label}
    </button>
  );
  return (
    <div className={styles.letter}>
      <Input
        ref={input}
        type="file"
        name="file"
        label={translate(letter ? "letter.replace" : "commenting.letter")}
        hint={translate("letter.hint")}
        onChange={takeFile}
      />
      <input type="hidden" name="letter" value={letter?.id ?? ""} />
      {chosen && <input type="hidden" name="letterUnfinished" value="yes" />}
      <div aria-live="polite" className={styles.letter}>
        {letter && (
          <div className={styles.file}>
            <p>
              <a href={path}>
                <bdi>{letter.name}</bdi>
              </a>
              <span className="hint">
                {translate("letter.ready", { kilobytes: Math.ceil(letter.size / 1024) })}
              </span>
            </p>
            {button(translate("letter.remove"), () => remove(letter.id))}
          </div>
        )}
        {arriving && !chosen && (
          <div className={styles.file}>
            <p>
              <bdi>{arriving.name}</bdi>
              <span className="hint">{translate("letter.elsewhere")}</span>
            </p>
            {button(translate("letter.stop"), () => remove(arriving.id))}
          </div>
        )}
        {chosen && (
          <div className={styles.file}>
            <p>
              <bdi>{chosen.file.name}</bdi>
              {chosen.failure ? (
                <span className="field-error">{chosen.failure}</span>
              ) : (
                <>
                  <progress
                    aria-label={translate("letter.uploading")}
                    value={chosen.sentBytes}
                    max={chosen.file.size}
                  />
                  <span className="hint" aria-hidden>
                    {translate("letter.progress", {
                      share: chosen.sentBytes / (chosen.file.size || 1),
                    })}
                  </span>
                </>
              )}
            </p>
            {chosen.failure && button(translate("frame.tryAgain"), () => upload(chosen.file))}
            {button(translate(chosen.failure ? "letter.without" : "letter.stop"), () =>
              abandon(chosen.file),
            )}
          </div>
        )}
        {removalFailure && <p className="field-error">{removalFailure}</p>}
      </div>
    </div>
  );
}
