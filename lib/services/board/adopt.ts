import { treeOf } from "../../drafting/parsed";
import type { Dossier } from "../../records/dossier";
import { frozenRevision } from "../../records/revision";
import { compareTrees } from "../../redline/compare";
import { writeMarked } from "../../redline/marked/write";
import type { Decision } from "../../store/generated/client";
import type { Language } from "../../text/language";
import type { Work } from "../context";
import { addVersion, type NewText } from "../rules/versions";
import { changedLanguages, finalMarkdown, standingTextIn } from "./final-draft";

/**
 * Turns the final draft into the Rule's next version. A language that its changes did not reach
 * would now be wrong, and is left out unless `stillRight` names it. The caller holds the Rule's lock.
 */
export async function adopt(
  work: Work,
  dossier: Dossier,
  decision: Decision,
  stillRight: readonly Language[],
): Promise<void> {
  const revision = await frozenRevision(work.transaction, decision.revisionId);
  const { rule } = revision;
  const changed = changedLanguages(dossier);
  const texts = revision.texts.flatMap(({ title, notice, ...circulated }): NewText[] => {
    const text = standingTextIn(dossier, circulated.language);
    const { language } = text;
    if (!changed.includes(language)) {
      const stands = changed.length === 0 || stillRight.includes(language);
      return stands
        ? [{ language, title, notice, markdown: text.markdown, marked: circulated.marked }]
        : [];
    }
    const markdown = finalMarkdown(dossier, text);
    const redline = compareTrees(text.inForce, treeOf(markdown));
    return [
      {
        language,
        title,
        notice,
        markdown,
        marked: writeMarked({ rule, language, redline }, { full: true }),
      },
    ];
  });
  const version = {
    rule,
    texts,
    appliesFrom: decision.effectiveDate,
    suppressed:
      changed.length === 0 ? revision.marker === "SUP" : texts.every(({ markdown }) => !markdown),
    decisionId: decision.id,
    decidedAt: decision.decidedAt,
  };
  await addVersion(work, version, revision);
}
