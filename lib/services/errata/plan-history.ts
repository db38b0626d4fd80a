import { introducedFindings } from "../../drafting/introduced";
import { treeOf } from "../../drafting/parsed";
import type { Problem } from "../../drafting/problem";
import { versionOn } from "../../procedure/in-force";
import { operator } from "../../procedure/roles";
import { loadCircular } from "../../records/circular";
import { isSettled } from "../../records/decision";
import {
  readTheSame,
  type RuleWording,
  suppressedRules,
  type VersionWithTexts,
} from "../../records/version";
import type { Transaction } from "../../store/database";
import type { Tree } from "../../text/tree";
import { checkFitToAdopt } from "../board/gate";
import {
  asStored,
  rewriteHistory,
  textIn,
  type VersionCorrection,
  type WantedVersion,
} from "./rewrite";

/** What the drafting checks find in the corrected texts, and in none that they come from. */
async function introducedBy(
  database: Transaction,
  corrections: readonly VersionCorrection[],
  sources: readonly RuleWording[],
): Promise<Problem[]> {
  const suppressed = await suppressedRules(database);
  return corrections.flatMap(({ before, after }) =>
    (after?.texts ?? []).flatMap(({ language, markdown }) => {
      const earlier = [before, ...sources].flatMap((version): Tree | [] => {
        const text = textIn(version, language);
        return text ? treeOf(text.markdown) : [];
      });
      const options = { rule: after?.rule, suppressedRules: suppressed };
      const findings = introducedFindings(treeOf(markdown), earlier, options);
      return findings.map((finding) => ({ ...finding, language }));
    }),
  );
}

/** The proposals that were written against a latest text which the erratum changes. */
async function restingOn(database: Transaction, rule: string, except?: string): Promise<Problem[]> {
  const cautions: Problem[] = [];
  const count = await database.draft.count({ where: { rule, revision: null } });
  if (count > 0)
    cautions.push({ severity: "warning", key: "errata.caution.drafts", values: { count } });
  const circulated = await database.revision.findMany({
    where: { rule, circularId: { not: except } },
    distinct: "circularId",
    orderBy: { circularId: "asc" },
  });
  for (const { circularId } of circulated) {
    const { number, revisions } = await loadCircular(database, operator, circularId);
    if (revisions.some((revision) => revision.rule === rule && !isSettled(revision)))
      cautions.push({ severity: "warning", key: "errata.caution.circular", values: { number } });
  }
  return cautions;
}

/** A version is never read if one that was decided later applies no later. */
function hiddenAmong(versions: readonly WantedVersion[]): WantedVersion[] {
  return versions.filter((version) => versionOn(versions, version.appliesFrom ?? "") !== version);
}

function newlyHidden(
  history: readonly VersionWithTexts[],
  wanted: readonly WantedVersion[],
): Problem[] {
  const before = hiddenAmong(history.map(asStored)).map(({ stored }) => stored);
  return hiddenAmong(wanted)
    .filter(({ stored }) => !before.includes(stored))
    .map(({ appliesFrom }) => ({
      severity: "warning",
      key: "errata.caution.neverApplies",
      values: { date: appliesFrom ?? "undated" },
    }));
}

interface Origin {
  /** The circular whose decision is corrected. */
  readonly circularId?: string;
  /** A fault that one of these texts has is not the erratum's. */
  readonly sources?: readonly RuleWording[];
}

/** Plans a change to a Rule's history. It refuses one that brings an error into a text. */
export async function planHistory(
  database: Transaction,
  history: readonly VersionWithTexts[],
  wanted: readonly WantedVersion[],
  { circularId, sources = [] }: Origin = {},
): Promise<{ versions: VersionCorrection[]; cautions: Problem[] }> {
  const versions = rewriteHistory(history, wanted);
  const problems = await introducedBy(database, versions, sources);
  checkFitToAdopt(problems.filter(({ severity }) => severity === "error"));
  const [was, is] = [history.at(-1), wanted.at(-1)];
  const latest = was ?? is;
  const isLatestKept = was && is && readTheSame(was, is);
  const resting = latest && !isLatestKept ? await restingOn(database, latest.rule, circularId) : [];
  return { versions, cautions: [...problems, ...newlyHidden(history, wanted), ...resting] };
}
