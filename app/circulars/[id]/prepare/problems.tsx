import type { ReactNode } from "react";
import { draftPath, preparePath, withQuery } from "@/app/paths";
import type { Problem } from "@/lib/drafting/problem";
import type { Translate } from "@/lib/messages/translator";
import { addressInWords } from "@/lib/text/address-words";

interface Props {
  readonly circular: string;
  readonly problems: readonly Problem[];
  readonly translate: Translate;
}

function placeOf(
  circular: string,
  problem: Problem,
  translate: Translate,
): { path: string; words: string[] } {
  const { key, rule = "", draftId, provision, language } = problem;
  const inLanguage = language ? [translate(`terms.language.${language}`)] : [];
  if (draftId) {
    const at = provision ? [addressInWords(provision, translate)] : [];
    return {
      path: draftPath(draftId, { lang: language, at: provision }),
      words: [translate("terms.rule", { rule }), ...at, ...inLanguage],
    };
  }
  const tab = key === "circulars.noDrafts" ? undefined : language ? "letter" : "timetable";
  return {
    path: withQuery(preparePath(circular, tab), { lang: language }),
    words: [translate(`preparing.tab.${tab ?? "annexes"}`), ...inLanguage],
  };
}

export function countErrors(problems: readonly Problem[]): number {
  return problems.filter(({ severity }) => severity === "error").length;
}

/** Errors first, each with a link to its place. */
export function Problems({ circular, problems, translate }: Props): ReactNode {
  if (problems.length === 0)
    return <p className="notice success">{translate("preparing.noProblems")}</p>;
  const rank = ({ severity }: Problem): number => Number(severity !== "error");
  return (
    <ul className="rows small">
      {problems
        .toSorted((first, second) => rank(first) - rank(second))
        .map((problem, index) => {
          const { path, words } = placeOf(circular, problem, translate);
          return (
            <li key={index}>
              <p>
                <span className={problem.severity === "error" ? "badge error" : "badge caution"}>
                  {translate(`preparing.${problem.severity}`)}
                </span>{" "}
                <a href={path}>{words.join(", ")}</a>
              </p>
              <p>{translate(problem.key, problem.values)}</p>
            </li>
          );
        })}
    </ul>
  );
}
