import { treeOf } from "../../drafting/parsed";
import { type Dossier, standingTexts } from "../../records/dossier";
import { frozenRevision } from "../../records/revision";
import { latestVersion } from "../../records/version";
import { compareTrees } from "../../redline/compare";
import { writeMarked } from "../../redline/marked/write";
import type { Transaction } from "../../store/database";
import type { Decision } from "../../store/generated/client";
import { type Language, languagesOf } from "../../text/language";
import type { Work } from "../context";
import { addVersion, type NewText } from "../rules/versions";
import { finalMarkdown, finalSuppresses, standingTextIn } from "./final-draft";
import { compareFinalLanguages } from "./final-languages";

/** The version that approval gives. */
export interface Adoption {
  readonly texts: readonly (NewText & { readonly marked: string })[];
  readonly suppressed: boolean;
  /** The languages that the Rule or its draft has, and that the version will not. */
  readonly leftOut: readonly Language[];
}

/** A language that none of the changes reached would be wrong, and is left out unless `stillRight`. */
export async function planAdoption(
  database: Transaction,
  dossier: Dossier,
  stillRight: readonly Language[],
): Promise<Adoption> {
  const { rule, texts: circulated } = await frozenRevision(database, dossier.revision.id);
  const { untouched } = compareFinalLanguages(dossier);
  const texts = circulated
    .filter(({ language }) => !untouched.includes(language) || stillRight.includes(language))
    .map(({ language, title, notice, marked }) => {
      const text = standingTextIn(dossier, language);
      const markdown = finalMarkdown(dossier, text);
      const adopted = { language, title, notice, markdown, marked };
      if (markdown === text.markdown) return adopted;
      const redline = compareTrees(text.inForce, treeOf(markdown));
      return { ...adopted, marked: writeMarked({ rule, language, redline }, { full: true }) };
    });
  const suppressed = finalSuppresses(dossier);
  const inForce = (await latestVersion(database, rule))?.texts ?? [];
  const leftOut = languagesOf([...inForce, ...standingTexts(dossier)]).filter(
    (language) => !suppressed && !languagesOf(texts).includes(language),
  );
  return { texts, suppressed, leftOut };
}

/** Turns the final draft into the Rule's next version. The caller holds the Rule's lock. */
export async function adopt(
  work: Work,
  dossier: Dossier,
  decision: Decision,
  stillRight: readonly Language[],
): Promise<void> {
  const revision = await frozenRevision(work.transaction, decision.revisionId);
  const { texts, suppressed } = await planAdoption(work.transaction, dossier, stillRight);
  const version = {
    rule: revision.rule,
    texts,
    appliesFrom: decision.effectiveDate,
    suppressed,
    decisionId: decision.id,
    decidedAt: decision.decidedAt,
  };
  await addVersion(work, version, revision);
}
