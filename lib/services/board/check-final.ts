import { z } from "zod";
import { introducedFindings } from "../../drafting/introduced";
import type { LanguageGap } from "../../drafting/language-gaps";
import { canonical, treeOf } from "../../drafting/parsed";
import type { Problem } from "../../drafting/problem";
import { limits } from "../../procedure/limits";
import { isSettled } from "../../records/decision";
import { type Dossier, standingTexts } from "../../records/dossier";
import { rulesWhoseLatest, suppressedRules } from "../../records/version";
import type { Transaction } from "../../store/database";
import type { TextOptions } from "../../text/checks/check";
import { type Language, languageNames } from "../../text/language";
import { compareRuleIds } from "../../text/rule-id";
import type { Context } from "../context";
import { checkInput, languageInput, textInput } from "../input";
import { changedLanguages, finalMarkdown, finalSuppresses, withFinal } from "./final-draft";
import { compareFinalLanguages, type FinalLanguages } from "./final-languages";
import { readDossier } from "./read";

export interface FinalCheck extends Pick<FinalLanguages, "gaps" | "untouched"> {
  /** Only those that were in neither the circulated text nor the text in force. */
  readonly problems: readonly Problem[];
}

/** A suppression that the Board has rejected, or that the final draft takes back, is none. */
async function suppressionsFor(database: Transaction, { circular }: Dossier): Promise<TextOptions> {
  const pending = circular.revisions.filter((revision) => !isSettled(revision));
  const saves = await database.finalSave.findMany({
    where: { revisionId: { in: pending.map(({ id }) => id) } },
    distinct: ["revisionId", "language"],
    orderBy: { number: "desc" },
    select: { revisionId: true, markdown: true },
  });
  const suppressing = pending.filter(
    ({ id, marker }) =>
      marker === "SUP" && !saves.some(({ revisionId, markdown }) => revisionId === id && markdown),
  );
  const proposed = new Set(pending.map(({ rule }) => rule));
  return {
    suppressedRules: (await suppressedRules(database)).filter((rule) => !proposed.has(rule)),
    suppressedByCircular: suppressing.map(({ rule }) => rule),
  };
}

/** For a final draft that suppresses a Rule which the circular did not. */
async function suppressionProblems(
  database: Transaction,
  { circular, revision }: Dossier,
): Promise<Problem[]> {
  if (revision.marker === "ADD") return [{ severity: "error", key: "adoption.nothingToSuppress" }];
  const citing = await rulesWhoseLatest(database, { cites: { has: revision.rule } });
  const rules = citing
    .filter((rule) => !circular.revisions.some((each) => each.rule === rule && !isSettled(each)))
    .sort(compareRuleIds);
  const values = { count: rules.length, rules: rules.join("; ") };
  return rules.length > 0 ? [{ severity: "warning", key: "adoption.stillCited", values }] : [];
}

async function textProblems(
  database: Transaction,
  dossier: Dossier,
  stillRight: readonly Language[],
): Promise<Problem[]> {
  if (finalSuppresses(dossier)) return suppressionProblems(database, dossier);
  const options = { ...(await suppressionsFor(database, dossier)), rule: dossier.revision.rule };
  const changed = changedLanguages(dossier);
  return standingTexts(dossier).flatMap((text): Problem[] => {
    const { language, proposed, inForce } = text;
    if (!changed.includes(language) && !stillRight.includes(language)) return [];
    const markdown = finalMarkdown(dossier, text);
    if (!markdown) return [{ severity: "error", key: "adoption.emptied", language }];
    const findings = introducedFindings(treeOf(markdown), [proposed, inForce], options);
    return findings.map((finding) => ({ ...finding, language }));
  });
}

function gapWarning({ language, provision, madeIn }: LanguageGap): Problem {
  const values = { other: languageNames[madeIn] };
  return { severity: "warning", key: "adoption.lacksChange", values, language, provision };
}

/** `stillRight` names the languages that are confirmed to need none of the changes that they lack. */
export async function checkFinal(
  database: Transaction,
  dossier: Dossier,
  stillRight: readonly Language[] = [],
): Promise<FinalCheck> {
  if (changedLanguages(dossier).length === 0) return { problems: [], gaps: [], untouched: [] };
  const { gaps, untouched, disagreements } = compareFinalLanguages(dossier);
  const open = gaps.filter(({ language }) => ![...untouched, ...stillRight].includes(language));
  const problems = [
    ...(await textProblems(database, dossier, stillRight)),
    ...open.map(gapWarning),
    ...disagreements,
  ];
  const { rule } = dossier.revision;
  return { problems: problems.map((problem) => ({ ...problem, rule })), gaps, untouched };
}

const typedInput = z.object({
  language: languageInput,
  markdown: textInput(limits.textCharacters),
});

/** Checks the final draft as it is stored, or with one language as it is being `typed`. */
export async function readFinalCheck(
  context: Context,
  circular: string,
  rule: string,
  typed?: unknown,
): Promise<FinalCheck> {
  const dossier = await readDossier(context, circular, rule);
  if (typed === undefined) return checkFinal(context.database, dossier);
  const { language, markdown } = checkInput(typedInput, typed);
  return checkFinal(context.database, withFinal(dossier, language, canonical(markdown)));
}

export interface CheckedFinal extends Omit<FinalCheck, "gaps"> {
  readonly circular: string;
  readonly rule: string;
}

/** Checks those of a meeting's final drafts that are still to be decided. */
export async function checkFinals(
  database: Transaction,
  dossiers: readonly Dossier[],
): Promise<CheckedFinal[]> {
  const checked: CheckedFinal[] = [];
  for (const dossier of dossiers.filter(({ revision }) => !isSettled(revision))) {
    const { problems, untouched } = await checkFinal(database, dossier);
    checked.push({
      circular: dossier.circular.id,
      rule: dossier.revision.rule,
      problems,
      untouched,
    });
  }
  return checked;
}
