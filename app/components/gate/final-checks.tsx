import type { ReactNode } from "react";
import type { Translate } from "@/lib/messages/translator";
import type { Dossier } from "@/lib/records/dossier";
import { groupBy } from "@/lib/redline/merge/content";
import type { FinalCheck } from "@/lib/services/board/check-final";
import { addressInWords } from "@/lib/text/address-words";
import type { Language } from "@/lib/text/language";
import styles from "./gate.module.css";
import { LackingChange } from "./lacking-change";
import { ProblemList } from "./problem-list";
import { editFinalPath, showProblems } from "./show-problems";

interface Props {
  readonly dossier: Dossier;
  readonly check: FinalCheck;
  readonly editable: boolean;
  /** The language whose gaps are unfolded. */
  readonly open?: Language;
  readonly translate: Translate;
}

/** What stands between a final draft and its adoption: its problems, and what each language lacks. */
export function FinalChecks({ dossier, check, editable, open, translate }: Props): ReactNode {
  const { problems, gaps, untouched } = check;
  const [circular, rule] = [dossier.circular.id, dossier.revision.rule];
  if (problems.length + gaps.length === 0) return null;
  return (
    <section className={`card stack ${styles.checks}`}>
      <div>
        <h2>{translate("adoption.checks")}</h2>
        {problems.length > 0 && <p className="hint">{translate("adoption.checksLead")}</p>}
      </div>
      <ProblemList problems={showProblems(problems, translate, editable ? { circular } : {})} />
      {groupBy(gaps, ({ language }) => language).map((lacking) => {
        const [{ language }] = lacking;
        const values = { language: translate(`terms.language.${language}`), count: lacking.length };
        return (
          <details key={language} open={language === open || !untouched.includes(language)}>
            <summary>{translate("adoption.lacks", values)}</summary>
            <div className="stack spaced">
              {untouched.includes(language) && (
                <p className="hint">{translate("board.behindHint")}</p>
              )}
              {lacking.map((gap, index) => (
                <div key={index} className="stack tight">
                  <strong className="small">{addressInWords(gap.provision, translate)}</strong>
                  <LackingChange {...{ gap, rule, translate }} />
                </div>
              ))}
              {editable && (
                <p>
                  <a className="button small" href={editFinalPath(circular, rule, language)}>
                    {translate("adoption.translate", values)}
                  </a>
                </p>
              )}
            </div>
          </details>
        );
      })}
    </section>
  );
}
