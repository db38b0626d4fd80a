import type { Translate } from "../../messages/translator";
import type { RuleOutcome } from "../../records/json";
import type { LoadReport } from "./load-file";

export interface LoadWords {
  readonly summary: string;
  /** Which Rules changed. */
  readonly details: readonly string[];
  /** What somebody should look into. */
  readonly cautions: readonly string[];
}

/** What a load did, as both the app and the command say it. */
export function describeLoad(
  { ruleOutcomes, frontLeftOut }: LoadReport,
  translate: Translate,
): LoadWords {
  const rules = (matches: (outcome: RuleOutcome) => unknown): string[] => [
    ...new Set(ruleOutcomes.filter(matches).map(({ rule }) => rule)),
  ];
  const having = (wanted: RuleOutcome["effect"]): string[] =>
    rules(({ effect }) => effect === wanted);
  const line = (
    name: "changed" | "replaced" | "refused" | "otherTitle",
    ids: string[],
  ): string[] =>
    ids.length > 0 ? [translate(`book.load.${name}`, { rules: ids.join("; ") })] : [];
  return {
    summary: translate("book.load.summary", {
      added: having("new").length,
      unchanged: having("unchanged").length,
      changed: having("changed").length,
      translated: having("translated").length,
    }),
    details: line("changed", having("changed")),
    cautions: [
      ...line(
        "replaced",
        rules(({ replacesDecision }) => replacesDecision),
      ),
      ...line("refused", having("refused")),
      ...line(
        "otherTitle",
        rules(({ otherTitle }) => otherTitle),
      ),
      ...(frontLeftOut ? [translate("book.load.frontLeftOut")] : []),
    ],
  };
}
