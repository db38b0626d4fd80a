import { treeOf } from "../../drafting/parsed";
import type { Problem } from "../../drafting/problem";
import { Refusal } from "../../messages/refusal";
import { demand } from "../../procedure/roles";
import { circularId } from "../../records/circular";
import { latestVersion, suppressedRules, type VersionWithTexts } from "../../records/version";
import { checkText } from "../../text/checks/check";
import { compareLanguages } from "../../text/checks/languages";
import { chooseText } from "../../text/language";
import { checkCircular } from "../circulars/check";
import type { Context } from "../context";
import { checkDraft } from "../drafts/check";

/** A fault that every language has is reported once. */
function versionProblems(
  { rule, texts }: VersionWithTexts,
  suppressed: readonly string[],
): Problem[] {
  const first = chooseText(texts);
  const check = (markdown: string): Problem[] =>
    checkText(treeOf(markdown), { rule, suppressedRules: suppressed });
  const problems = check(first.markdown);
  const known = new Set(problems.map((problem) => JSON.stringify(problem)));
  for (const { language, markdown } of texts.filter((text) => text !== first)) {
    const own = check(markdown).filter((problem) => !known.has(JSON.stringify(problem)));
    const differences = compareLanguages(treeOf(first.markdown), treeOf(markdown)).flatMap(
      (row) => row.findings,
    );
    problems.push(
      ...[...own, ...differences].map((finding) => ({
        ...finding,
        language,
      })),
    );
  }
  return problems.map((problem) => ({ ...problem, rule }));
}

/** Checks a circular, or a Rule's latest version and its open drafts. */
export async function checkStored(context: Context, id: string): Promise<Problem[]> {
  const { database, actor } = context;
  demand(actor, "draft");
  if (await database.circular.count({ where: { id: circularId(id) } }))
    return checkCircular(context, id);
  const rule = id.trim();
  const version = await latestVersion(database, rule);
  const drafts = await database.draft.findMany({
    where: { rule, revision: null },
    select: { id: true },
    orderBy: { createdAt: "asc" },
  });
  if (!version && drafts.length === 0)
    throw new Refusal("not-found", "drafts.nothingToCheck", { id });
  const problems = version ? versionProblems(version, await suppressedRules(database)) : [];
  for (const draft of drafts) problems.push(...(await checkDraft(context, draft.id)));
  return problems;
}
