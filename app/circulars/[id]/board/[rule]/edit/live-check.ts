import type { ShownProblem } from "@/app/components/gate/problem-list";
import { showProblems } from "@/app/components/gate/show-problems";
import type { LanguageGap } from "@/lib/drafting/language-gaps";
import type { Translate } from "@/lib/messages/translator";
import { groupBy } from "@/lib/redline/merge/content";
import type { FinalCheck } from "@/lib/services/board/check-final";
import type { Language } from "@/lib/text/language";

/** The checks of a final draft, as the editor of one of its languages shows them. */
export interface LiveCheck {
  readonly problems: readonly ShownProblem[];
  /** The changes that this language still lacks, each with the block that it belongs in. */
  readonly lacking: readonly { readonly name: string; readonly block?: number }[];
  /** What the other languages lack, a sentence for each. */
  readonly elsewhere: readonly string[];
}

export function gapName({ madeIn, provision }: LanguageGap): string {
  return `${madeIn} ${provision}`;
}

export function liveCheckOf(check: FinalCheck, edited: Language, translate: Translate): LiveCheck {
  const others = check.gaps.filter(({ language }) => language !== edited);
  const problems = check.problems
    // The changes that are lacking are shown in full.
    .filter(({ key }) => key !== "adoption.lacksChange")
    .map((problem) => (problem.language === edited ? problem : { ...problem, block: undefined }));
  return {
    problems: showProblems(problems, translate),
    lacking: check.gaps
      .filter(({ language }) => language === edited)
      .map((gap) => ({ name: gapName(gap), block: gap.block })),
    elsewhere: groupBy(others, ({ language }) => language).map((gaps) =>
      translate("adoption.lacks", {
        language: translate(`terms.language.${gaps[0].language}`),
        count: gaps.length,
      }),
    ),
  };
}
