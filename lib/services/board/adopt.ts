import { Refusal } from "../../messages/refusal";
import { compareTrees } from "../../redline/compare";
import { writeMarked } from "../../redline/marked/write";
import { resolveRedline } from "../../redline/resolve";
import type { Decision, RevisionText } from "../../store/generated/client";
import type { Language } from "../../text/language";
import type { Work } from "../context";
import { addVersion, latestVersion, type NewText } from "../rules/versions";
import { canonical, redlineOf, treeOf } from "../texts/parsed";

type Changes = Partial<Record<Language, string>>;

/** A language that the Board's changes did not reach is left out, since it would now be wrong. */
function changedTexts(
  rule: string,
  circulated: readonly RevisionText[],
  changes: Changes,
): NewText[] {
  const texts = circulated.flatMap(({ title, notice, ...text }): NewText[] => {
    const language = text.language as Language;
    const markdown = canonical(changes[language] ?? text.markdown);
    if (markdown === text.markdown) return [];
    const redline = compareTrees(
      resolveRedline(redlineOf(text.marked), "reject"),
      treeOf(markdown),
    );
    const marked = writeMarked({ rule, language, redline }, { full: true });
    return [{ language, title, notice, markdown, marked }];
  });
  if (texts.length === 0) throw new Refusal("invalid", "board.noChanges", undefined, "texts");
  return texts;
}

/** Turns an approved revision into the Rule's next version. The caller holds the Rule's lock. */
export async function adopt(work: Work, decision: Decision, changes?: Changes): Promise<void> {
  const revision = await work.transaction.revision.findUniqueOrThrow({
    where: { id: decision.revisionId },
    include: { texts: true },
  });
  const { rule } = revision;
  const latest = await latestVersion(work.transaction, rule);
  if ((latest?.id ?? null) !== revision.baseId) {
    throw new Refusal("conflict", "board.baseChanged", { rule });
  }
  const texts = changes
    ? changedTexts(rule, revision.texts, changes)
    : revision.texts.map(({ language, title, notice, markdown, marked }) => ({
        language,
        title,
        notice,
        markdown,
        marked,
      }));
  const version = {
    rule,
    texts,
    appliesFrom: decision.effectiveDate,
    suppressed: revision.marker === "SUP" && !changes,
    decisionId: decision.id,
    decidedAt: decision.decidedAt,
  };
  await addVersion(work, version, revision);
}
