import { findDamage } from "../../text/checks/damage";
import { type Place, placesOf } from "../../redline/identity";
import type { Marker, Redline } from "../../redline/redline";
import { resolveRedline } from "../../redline/resolve";
import { checkRevision, checkText, type TextOptions } from "../../text/checks/check";
import type { Finding } from "../../text/checks/finding";
import { languageNames } from "../../text/language";
import { provisionsOf } from "../../text/provisions";
import type { Tree } from "../../text/tree";
import { type Content, filled, type Footing, renderingOf } from "../drafts/content/content";
import { markerFor, redlineFor } from "../drafts/content/redline";
import { type Alignment, alignTranslation } from "../drafts/content/translation";
import { treeOf } from "../texts/parsed";

export type Suppressions = Omit<TextOptions, "rule">;

/** A draft in one language, compared and checked. The editor and publishing both rely on it. */
export interface Analysis {
  readonly redline: Redline;
  readonly marker: Marker;
  readonly places: readonly Place[];
  readonly findings: readonly Finding[];
  /** For a translation. */
  readonly alignment?: Alignment;
}

type Compared = Pick<Analysis, "redline" | "marker" | "places">;

/** The checks of labels and footnotes report these already. */
const checkedAnyway = /\.(?:duplicateLabel|callWithoutNote|noteWithoutCall)$/;

function scarFindings(tree: Tree, { language }: Footing): Finding[] {
  const provisions = provisionsOf(tree);
  return findDamage(tree, language)
    .filter(({ key }) => !checkedAnyway.test(key))
    .map((scar) => ({ ...scar, severity: "warning", provision: provisions[scar.block].address }));
}

function sourceFindings(
  footing: Footing,
  content: Content,
  { redline, marker, places }: Compared,
  suppressions: Suppressions,
): Finding[] {
  const tree = treeOf(content.suppresses ? "" : content.markdown);
  const changed = places
    .filter((_place, index) => redline.entries[index].marker !== "NOC")
    .map(({ address }) => address);
  const addresses = new Set(places.flatMap((place) => place.addresses));
  const findings: Finding[] = [];
  if (!content.suppresses && tree.blocks.length === 0 && footing.declared !== "NOC") {
    findings.push({ severity: "error", key: "drafts.empty" });
  } else if (marker === "NOC" && !footing.declared) {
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
    rule: footing.rule || undefined,
    tree,
    changed,
    former: resolveRedline(redline, "reject"),
    reasons: content.reasons.map(({ provision, markdown }) => ({
      provision,
      tree: treeOf(markdown),
    })),
  });
  return [...findings, ...revision, ...(footing.unverified ? scarFindings(tree, footing) : [])];
}

function translationFindings(
  { language: code }: Footing,
  source: Content,
  content: Content,
  { rows }: Alignment,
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
function excusingInherited(findings: readonly Finding[], footing: Footing): readonly Finding[] {
  const isRepeat = ({ key }: Finding): boolean => key === "checks.labelRepeated";
  if (footing.reconstructed || !footing.former || !findings.some(isRepeat)) return findings;
  const inherited = new Set(
    checkText(treeOf(footing.former))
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
  footing: Footing,
  given: Content,
  suppressions: Suppressions = {},
): Analysis {
  const content = filled(given);
  const redline = redlineFor(footing, content);
  const compared = {
    redline,
    marker: markerFor(footing, content, redline),
    places: placesOf(redline),
  };
  const source = footing.source?.content;
  if (!source) {
    const findings = sourceFindings(footing, content, compared, suppressions);
    return { ...compared, findings: excusingInherited(findings, footing) };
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
    ...translationFindings(footing, source, content, alignment),
    ...checkText(treeOf(content.suppresses ? "" : content.markdown), { rule: footing.rule }),
  ];
  return { ...compared, alignment, findings: excusingInherited(findings, footing) };
}
