import type { ReactNode } from "react";
import type { Translate } from "@/lib/messages/translator";
import type { CheckedFinal } from "@/lib/services/board/check-final";
import { ProblemList } from "./problem-list";
import { editFinalPath, showProblems } from "./show-problems";

interface Props {
  readonly checked: readonly CheckedFinal[];
  readonly translate: Translate;
}

/** What the checks find in the final drafts that a Board document would hold. */
export function MeetingChecks({ checked, translate }: Props): ReactNode {
  const problems = checked.flatMap(({ circular, problems }) =>
    showProblems(problems, translate, { circular, namesRule: true }),
  );
  const behind = checked.filter(({ untouched }) => untouched.length > 0);
  return (
    <>
      <ProblemList problems={problems} />
      {behind.map(({ circular, rule, untouched }) => (
        <p key={`${circular} ${rule}`} className="small">
          {translate("adoption.untranslated", { rule })}{" "}
          {untouched.map((language, index) => (
            <span key={language}>
              {index > 0 && ", "}
              <a href={editFinalPath(circular, rule, language)}>
                {translate(`terms.language.${language}`)}
              </a>
            </span>
          ))}
        </p>
      ))}
    </>
  );
}
