import { canonical } from "../../drafting/parsed";
import type { Problem } from "../../drafting/problem";
import { Refusal } from "../../messages/refusal";
import { type Dossier, standingTexts } from "../../records/dossier";
import { parseRow } from "../../records/json";
import { frozenRevision } from "../../records/revision";
import type { VersionWithTexts } from "../../records/version";
import type { Transaction } from "../../store/database";
import type { Decision } from "../../store/generated/client";
import { type Language, languages, languagesOf } from "../../text/language";
import { planAdoption } from "../board/adopt";
import { checkFinal } from "../board/check-final";
import { changedLanguages, finalMarkdown, standingTextIn } from "../board/final-draft";
import { checkFitToAdopt } from "../board/gate";
import { checkNoneLapsed } from "../board/lapsed";
import { nextVersionNumber } from "../rules/versions";
import { type Carried, carryInto } from "./carry";
import { textIn, type WantedVersion } from "./rewrite";

export interface BoardChanges {
  readonly texts?: Partial<Record<Language, string>>;
  readonly stillRight: readonly Language[];
}

/** Where the Board's changes start from: the version on record, or else the final draft. */
export function textsToAmend(
  dossier: Dossier,
  stored?: VersionWithTexts,
): { language: Language; markdown: string }[] {
  return standingTexts(dossier).map((text) => ({
    language: text.language,
    markdown: textIn(stored, text.language)?.markdown ?? finalMarkdown(dossier, text),
  }));
}

/** The dossier with the final draft that the Board approved, whatever the Bureau's last one says. */
async function asApproved(
  database: Transaction,
  dossier: Dossier,
  { outcome }: Decision,
  { texts = {} }: BoardChanges,
  stored?: VersionWithTexts,
): Promise<Dossier> {
  if (outcome === "approved") return { ...dossier, finals: [] };
  if (!stored) await checkNoneLapsed(database, dossier);
  for (const language of languages) if (texts[language]) standingTextIn(dossier, language);
  const finals = textsToAmend(dossier, stored).map(({ language, markdown }) => {
    return { number: 0, language, markdown: canonical(texts[language] ?? markdown) };
  });
  const approved = { ...dossier, finals };
  if (changedLanguages(approved).length === 0)
    throw new Refusal("invalid", "errata.noChanges", undefined, "outcome");
  return approved;
}

/** The version that a corrected approval gives, and how many of the Rule's others come before it. */
export async function approvedVersion(
  database: Transaction,
  history: readonly VersionWithTexts[],
  dossier: Dossier,
  decision: Decision,
  changes: BoardChanges,
): Promise<Carried<WantedVersion> & { place: number }> {
  const revision = await frozenRevision(database, decision.revisionId);
  const { rule, baseId } = revision;
  const stored = history.find(({ decisionId }) => decisionId === decision.id);
  const approved = await asApproved(database, dossier, decision, changes, stored);
  const { problems } = await checkFinal(database, approved, changes.stillRight);
  checkFitToAdopt(problems.filter(({ severity }) => severity === "error"));
  const { texts, suppressed } = await planAdoption(database, approved, changes.stillRight);
  const leftOut = languagesOf(revision.texts)
    .filter((language) => !suppressed && !languagesOf(texts).includes(language))
    .map((language): Problem => ({ severity: "warning", key: "errata.caution.leftOut", language }));

  const include = { texts: true };
  const base = baseId && (await database.version.findUnique({ where: { id: baseId }, include }));
  const withdrawn = await database.version.findFirst({
    where: { decision: { revisionId: revision.id } },
    orderBy: { erratumNumber: { sort: "desc", nulls: "last" } },
    include,
  });
  // The draft was decided on the Rule's latest version, so all that follow its base came later.
  const place = stored
    ? history.indexOf(stored)
    : history.findLastIndex(
        ({ number, decidedAt }) =>
          base && (number <= base.number || +decidedAt === +base.decidedAt),
      ) + 1;
  const isLast = place === history.length;
  const version: WantedVersion = {
    rule,
    texts: texts.map((text) => ({
      ...text,
      title: textIn(stored, text.language)?.title ?? text.title,
    })),
    stored,
    draft: withdrawn ? parseRow(withdrawn) : revision,
    number: withdrawn?.number ?? (isLast ? await nextVersionNumber(database, rule) : 0),
    appliesFrom: decision.effectiveDate,
    suppressed,
    decisionId: decision.id,
    decidedAt: decision.decidedAt,
  };
  // The text that the draft started from may itself have been corrected since.
  const { result, cautions } = carryInto(version, base || undefined, history[place - 1]);
  return { result, place, cautions: [...problems, ...leftOut, ...cautions] };
}
