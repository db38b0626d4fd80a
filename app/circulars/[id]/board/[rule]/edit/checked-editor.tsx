"use client";

import { type ReactNode, useEffect, useState } from "react";
import type { RuleInCircular } from "@/app/components/board/rule-fields";
import { LazyEditor } from "@/app/components/editor/lazy-editor";
import styles from "@/app/components/gate/gate.module.css";
import { ProblemList } from "@/app/components/gate/problem-list";
import { useTranslate } from "@/app/components/messages";
import type { Language } from "@/lib/text/language";
import { checkTypedAction } from "./actions";
import type { LiveCheck } from "./live-check";

interface Props extends RuleInCircular {
  readonly language: Language;
  readonly start: string;
  /** Of `start`. */
  readonly checked: LiveCheck;
  /** The changes to translate. Each stays in sight once it is begun, since it is still being read. */
  readonly changes: readonly { name: string; place: string; shown: ReactNode }[];
}

/** In milliseconds without typing. */
const pause = 600;

/** The editor of one language of a final draft, with the checks beside it as it is typed. */
export function CheckedEditor(props: Props): ReactNode {
  const { circular, rule, language, start, changes } = props;
  const translate = useTranslate();
  const [typed, setTyped] = useState<string>();
  const [focusBlock, setFocusBlock] = useState<{ index: number }>();
  const [{ problems, lacking, elsewhere }, setCheck] = useState(props.checked);
  const [failure, setFailure] = useState<string>();

  useEffect(() => {
    if (typed === undefined) return undefined;
    let isCurrent = true;
    const timer = setTimeout(async () => {
      const sent = { language, markdown: typed };
      const result = await checkTypedAction(circular, rule, sent).catch(() => undefined);
      if (!isCurrent) return;
      if (result?.value) setCheck(result.value);
      setFailure(result ? result.failure?.message : translate("adoption.notChecked"));
    }, pause);
    return () => {
      isCurrent = false;
      clearTimeout(timer);
    };
  }, [circular, rule, language, typed, translate]);

  const goTo = (index: number): void => setFocusBlock({ index });
  return (
    <div className={styles.editing}>
      <LazyEditor
        name="markdown"
        value={typed ?? start}
        onChange={setTyped}
        label={translate("board.text.final")}
        {...{ language, focusBlock }}
      />
      <aside className={`stack ${styles.beside}`} aria-label={translate("adoption.checks")}>
        <section className="card stack" aria-live="polite">
          <h2>{translate("adoption.checks")}</h2>
          {failure && <p className="notice caution">{failure}</p>}
          {!failure && problems.length === 0 && (
            <p className="notice success">{translate("adoption.noProblems")}</p>
          )}
          <ProblemList {...{ problems, goTo }} />
          {elsewhere.map((sentence) => (
            <p key={sentence} className="hint">
              {sentence}
            </p>
          ))}
        </section>
        {changes.length > 0 && (
          <section className="card stack">
            <h2>{translate("adoption.toTranslate")}</h2>
            {changes.map(({ name, place, shown }) => {
              const gap = lacking.find((each) => each.name === name);
              const block = gap?.block;
              return (
                <div key={name} className="stack tight">
                  <p className="actions small">
                    <span className={gap ? "badge caution" : "badge success"}>
                      {translate(gap ? "adoption.gap.lacking" : "adoption.gap.edited")}
                    </span>
                    {block === undefined ? (
                      place
                    ) : (
                      <button type="button" className="link" onClick={() => goTo(block)}>
                        {place}
                      </button>
                    )}
                  </p>
                  {shown}
                </div>
              );
            })}
          </section>
        )}
      </aside>
    </div>
  );
}
