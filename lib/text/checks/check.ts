import { citationsOf } from "../citations/in-tree";
import type { Tree } from "../tree";
import type { Finding } from "./finding";
import { footnoteFindings } from "./footnotes";
import { labelFindings } from "./labels";
import { Outline } from "./outline";
import { misnamedFindings, type ReasonText, unexplainedFindings } from "./reasons";
import { citesInstrumentBare, referenceFindings, suppressedFindings } from "./references";

export interface TextOptions {
  /** The id of the Rule checked. In one on an Appendix, a bare "§ 4.1.1" may be the Appendix's. */
  readonly rule?: string;
  /** Ids of the Rules that no longer apply. */
  readonly suppressedRules?: Iterable<string>;
  /** Ids of the Rules that the same circular suppresses. */
  readonly suppressedByCircular?: Iterable<string>;
}

export interface Revision extends TextOptions {
  /** The proposed text. It has no blocks when the Rule is suppressed. */
  readonly tree: Tree;
  /** Addresses of the provisions added, modified or suppressed. */
  readonly changed: readonly string[];
  readonly reasons: readonly ReasonText[];
  readonly former?: Tree;
}

function textFindings(outline: Outline, options: TextOptions): Finding[] {
  const { rule, suppressedRules = [], suppressedByCircular = [] } = options;
  const citations = citationsOf(outline.tree);
  const ofOthers = citations.filter((citation) => citation.rule !== rule);
  return [
    ...labelFindings(outline),
    ...footnoteFindings(outline),
    ...referenceFindings(outline, citations, rule),
    ...suppressedFindings(ofOthers, suppressedRules, "checks.ruleSuppressed"),
    ...suppressedFindings(ofOthers, suppressedByCircular, "checks.ruleBeingSuppressed"),
  ];
}

/** Each finding once, in reading order, after those about the whole Rule. */
function inOrder(findings: readonly Finding[]): Finding[] {
  const distinct = new Map(findings.map((finding) => [JSON.stringify(finding), finding]));
  return [...distinct.values()].sort((first, second) => (first.block ?? -1) - (second.block ?? -1));
}

/** Checks the labels, footnotes and references of a text. */
export function checkText(tree: Tree, options: TextOptions = {}): Finding[] {
  return inOrder(textFindings(new Outline(tree), options));
}

/** Checks a proposed text, and its reasons against it. */
export function checkRevision(revision: Revision): Finding[] {
  const { tree, changed, reasons, former, rule } = revision;
  const outline = new Outline(tree);
  const outlines = former ? [outline, new Outline(former)] : [outline];
  // Of a suppressed Rule whose text is unknown, nothing can be said to be missing.
  const known = outlines.filter((one) => one.tree.blocks.length > 0);
  return inOrder([
    ...unexplainedFindings(outline, changed, reasons),
    ...textFindings(outline, revision),
    ...(known.length > 0 ? misnamedFindings(known, reasons, citesInstrumentBare(rule)) : []),
  ]);
}
