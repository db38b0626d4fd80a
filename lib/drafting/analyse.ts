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
  { redline, marker, places }: Compared,
  suppressions: Suppressions,
): Finding[] {
  const tree = treeOf(content.suppresses ? "" : content.markdown);
  const changed = places
    .filter((_place, index) => redline.entries[index].marker !== "NOC")
    .map(({ address }) => address);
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
  return [...findings, ...revision, ...(baseline.unverified ? scarFindings(tree, baseline) : [])];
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

/** A label that the Rule in force already repeats must not stop every revision of that Rule. */
function excusingInherited(findings: readonly Finding[], baseline: Baseline): readonly Finding[] {
  const isRepeat = ({ key }: Finding): boolean => key === "checks.labelRepeated";
  if (baseline.reconstructed || !baseline.former || !findings.some(isRepeat)) return findings;
  const inherited = new Set(
    checkText(treeOf(baseline.former))
      .filter(isRepeat)
      .map(({ provision }) => provision),
  );
  return findings.map((finding) =>
    isRepeat(finding) && inherited.has(finding.provision)
      ? { ...finding, severity: "warning" }
      : finding,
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
    return { ...compared, findings: excusingInherited(findings, baseline) };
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
  return { ...compared, alignment, findings: excusingInherited(findings, baseline) };
}
