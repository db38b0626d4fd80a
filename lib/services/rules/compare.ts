import { z } from "zod";
import { treeOf } from "../../drafting/parsed";
import { Refusal } from "../../messages/refusal";
import { compareTrees } from "../../redline/compare";
import type { Redline } from "../../redline/redline";
import { chooseText, type Language, languagesOf } from "../../text/language";
import type { Context } from "../context";
import { checkInput, languageInput } from "../input";
import { numbered, ruleHistory, type VersionSummary } from "./history";

const versionNumber = z.coerce.number().int().optional();

export const comparisonQuery = z.object({
  from: versionNumber,
  to: versionNumber,
  lang: languageInput.optional(),
});

export interface VersionComparison {
  readonly from: VersionSummary;
  readonly to: VersionSummary;
  readonly history: readonly VersionSummary[];
  readonly title: string;
  readonly language: Language;
  readonly languages: readonly Language[];
  readonly redline: Redline;
}

/** The redline between two versions of a Rule: by default, the last one and the one before. */
export async function compareVersions(
  context: Context,
  rule: string,
  sent: unknown,
): Promise<VersionComparison> {
  const history = await ruleHistory(context, rule);
  const wanted = checkInput(comparisonQuery, sent);
  const to = numbered(history, rule, wanted.to ?? history[history.length - 1].number);
  // An erratum that withdraws a version leaves a gap in the numbers.
  const previous = history[history.indexOf(to) - 1] ?? to;
  const from = numbered(history, rule, wanted.from ?? previous.number);
  const [before, after] = await Promise.all(
    [from, to].map(({ id }) =>
      context.database.versionText.findMany({ where: { versionId: id }, omit: { marked: true } }),
    ),
  );
  const shared = after.filter(({ language }) => languagesOf(before).includes(language));
  if (shared.length === 0) throw new Refusal("conflict", "rules.noSharedLanguage");
  const { language, title, markdown } = chooseText(shared, wanted.lang);
  const redline = compareTrees(treeOf(chooseText(before, language).markdown), treeOf(markdown));
  return { from, to, history, title, language, languages: languagesOf(shared), redline };
}
