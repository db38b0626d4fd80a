import { type Place, placesOf } from "../redline/identity";
import type { Marker, Redline } from "../redline/redline";
import { resolveRedline } from "../redline/resolve";
import { checkRevision, checkText, type TextOptions } from "../text/checks/check";
import { findDamage } from "../text/checks/damage";
import type { Finding } from "../text/checks/finding";
import { languageNames } from "../text/language";
import { provisionsOf } from "../text/provisions";
import type { Tree } from "../text/tree";
import { type Baseline, type DraftContent, renderingOf, withoutBlanks } from "./content";
import { inheritedAmong } from "./introduced";
import { treeOf } from "./parsed";
import { markerFor, redlineFor } from "./redline";
import { alignTranslation, type TranslationAlignment } from "./translation";

export type Suppressions = Omit<TextOptions, "rule">;

/** A draft in one language, compared and checked. The editor and publishing both rely on it. */
export interface Analysis {
  readonly redline: Redline;
  readonly marker: Marker;
  readonly places: readonly Place[];
  readonly findings: readonly Finding[];
  /** For a translation. */
  readonly alignment?: TranslationAlignment;
}

type Compared = Pick<Analysis, "redline" | "marker" | "places">;

/** The checks of labels and footnotes report these already. */
const checkedAnyway = /\.(?:duplicateLabel|callWithoutNote|noteWithoutCall)$/;

function scarFindings(tree: Tree, { language }: Baseline): Finding[] {
  const provisions = provisionsOf(tree);
  return findDamage(tree, language)
    .filter(({ key }) => !checkedAnyway.test(key))
    .map((scar) => ({ ...scar, severity: "warning", provision: provisions[scar.block].address }));
}

function sourceFindings(
  baseline: Baseline,
  content: DraftContent,
  compared: Compared,
  suppressions: Suppressions,
): Finding[] {
  const tree = treeOf(content.suppresses ? "" : content.markdown);
  const { redline, marker, places } = compared;
  const changed = changedAddresses(compared);
  const addresses = new Set(places.flatMap((place) => place.addresses));
  const findings: Finding[] = [];
  if (!content.suppresses && tree.blocks.length === 0 && baseline.declared !== "NOC") {
    findings.push({ severity: "error", key: "drafts.empty" });
  } else if (marker === "NOC" && !baseline.declared) {
    findings.push({ severity: "warning", key: "drafts.noChange" });
  }
  if (marker !== "NOC" && changed.length === 0 && content.reasons.length === 0) {
    findings.push({ severity: "error", key: "checks.noReasons" });
  }
  for (const { provision } of content.reasons) {
    if (provision && !addresses.has(provision)) {
      findings.push({ severity: "warning", key: "drafts.reasonsAdrift", provision });
    }
  }
  const revision = checkRevision({
    ...suppressions,
    rule: baseline.rule || undefined,
    tree,
    changed,
    former: resolveRedline(redline, "reject"),
    reasons: content.reasons.map(({ provision, markdown }) => ({
      provision,
      tree: treeOf(markdown),
    })),
  });
  // What a circular leaves alone is the stored text, which its conversion cannot have damaged.
  const isStored = Boolean(baseline.former) && !baseline.reconstructed;
  const scars = (baseline.unverified ? scarFindings(tree, baseline) : []).filter(
    ({ provision = "" }) => !isStored || changed.includes(provision),
  );
  return [...findings, ...revision, ...scars];
}

function translationFindings(
  { language: code }: Baseline,
  source: DraftContent,
  content: DraftContent,
  { rows }: TranslationAlignment,
): Finding[] {
  const language = languageNames[code];
  const warning = (key: Finding["key"], values = {}): Finding => ({
    severity: "warning",
    key,
    values: { language, ...values },
  });
  const wanted = renderingOf(source);
  const { rendered = wanted } = content;
  const missing = rows.filter((row) => row.missing);
  const findings: Finding[] = [];
  if (rendered.title !== wanted.title) findings.push(warning("drafts.titleStale"));
  if (wanted.reasons && content.reasons.length === 0)
    findings.push(warning("drafts.reasonsMissing"));
  else if (rendered.reasons !== wanted.reasons) findings.push(warning("drafts.reasonsStale"));
  if (missing.length > 0) {
    const [{ address: provision, translation: block }] = missing;
    findings.push({
      ...warning("drafts.untranslated", { count: missing.length }),
      provision,
      block,
    });
  }
  for (const row of rows.filter((one) => !one.missing)) {
    if (row.stale === undefined) findings.push(...row.findings);
    else
      findings.push({ ...warning("drafts.stale"), provision: row.address, block: row.translation });
  }
  return findings;
}

function changedAddresses({ redline, places }: Compared): string[] {
  return places
    .filter((_place, index) => redline.entries[index].marker !== "NOC")
    .map(({ address }) => address);
}

/**
 * A fault that the Rule in force already has must not stop every revision of that Rule: it is a
 * warning where the draft leaves its provision alone, and a repeated label always is.
 */
function excusingInherited(
  findings: readonly Finding[],
  { former, reconstructed, rule }: Baseline,
  compared: Compared,
  suppressions: Suppressions = {},
): readonly Finding[] {
  const errors = findings.filter(({ severity }) => severity === "error");
  if (reconstructed || !former || errors.length === 0) return findings;
  const changed = new Set<string | undefined>(changedAddresses(compared));
  const tree = resolveRedline(compared.redline, "accept");
  const excused = inheritedAmong(errors, tree, treeOf(former), { ...suppressions, rule }).filter(
    ({ key, provision }) => key === "checks.labelRepeated" || !changed.has(provision),
  );
  return findings.map((finding) =>
    excused.includes(finding) ? { ...finding, severity: "warning" } : finding,
  );
}

export function analyse(
  baseline: Baseline,
  given: DraftContent,
  suppressions: Suppressions = {},
): Analysis {
  const content = withoutBlanks(given);
  const redline = redlineFor(baseline, content);
  const compared = {
    redline,
    marker: markerFor(baseline, content, redline),
    places: placesOf(redline),
  };
  const source = baseline.source?.content;
  if (!source) {
    const findings = sourceFindings(baseline, content, compared, suppressions);
    // An imported circular was written elsewhere, and may not even print a citation that it outdates.
    const known = baseline.declared ? suppressions : {};
    return { ...compared, findings: excusingInherited(findings, baseline, compared, known) };
  }
  const texts = {
    source: source.markdown,
    rendered: content.rendered?.markdown ?? source.markdown,
    translation: content.markdown,
  };
  const alignment = alignTranslation(
    content.suppresses ? { source: "", rendered: "", translation: "" } : texts,
  );
  const findings = [
    ...translationFindings(baseline, source, content, alignment),
    ...checkText(treeOf(content.suppresses ? "" : content.markdown), { rule: baseline.rule }),
  ];
  return { ...compared, alignment, findings: excusingInherited(findings, baseline, compared) };
}
