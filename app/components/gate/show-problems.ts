import { boardPath, withQuery } from "@/app/paths";
import type { Problem } from "@/lib/drafting/problem";
import type { Translate } from "@/lib/messages/translator";
import { addressInWords } from "@/lib/text/address-words";
import type { Language } from "@/lib/text/language";
import type { ShownProblem } from "./problem-list";

export function editFinalPath(circular: string, rule: string, language?: Language): string {
  return withQuery(`${boardPath(circular, rule)}/edit`, { lang: language });
}

interface Options {
  /** Links each to the editor of its final draft in this circular. */
  readonly circular?: string;
  /** For a list that covers several Rules. */
  readonly namesRule?: boolean;
}

/** Errors first. */
export function showProblems(
  problems: readonly Problem[],
  translate: Translate,
  { circular, namesRule }: Options = {},
): ShownProblem[] {
  const rank = ({ severity }: Problem): number => Number(severity !== "error");
  return problems
    .toSorted((first, second) => rank(first) - rank(second))
    .map(({ severity, key, values, rule = "", provision, language, block }) => {
      const place = [
        (namesRule || !language) && translate("terms.rule", { rule }),
        provision && addressInWords(provision, translate),
        language && translate(`terms.language.${language}`),
      ];
      return {
        severity,
        block,
        badge: translate(`preparing.${severity}`),
        place: place.filter(Boolean).join(", "),
        message: translate(key, values),
        path: circular && editFinalPath(circular, rule, language),
      };
    });
}
