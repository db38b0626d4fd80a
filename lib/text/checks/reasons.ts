import { addressCited, type Cited, numberIn, withAncestors } from "../citations/citation";

import { citationsOf, type PlacedCitation } from "../citations/in-tree";
import { isArabicTree, readingsOf } from "../citations/runs";
import { plainText } from "../plain";
import { compareRuleIds } from "../rule-id";
import type { Tree } from "../tree";
import type { Finding } from "./finding";
import { lastWhere, type Outline } from "./outline";
import { foreignAmong, isInternal, missingEnds } from "./references";

export interface ReasonText {
  /** The address of the provision explained. Absent when the reasons are for the whole Rule. */
  readonly provision?: string;
  readonly tree: Tree;
}

type Place = Pick<Finding, "provision" | "block">;

function placesIn({ provisions }: Outline): (address?: string) => Place {
  const blocks = new Map(provisions.map(({ address, index }) => [address, index]));
  return (provision) => ({
    ...(provision && { provision }),
    ...(provision && blocks.has(provision) && { block: blocks.get(provision) }),
  });
}

export function unexplainedFindings(
  outline: Outline,
  changed: readonly string[],
  reasons: readonly ReasonText[],
): Finding[] {
  const given = reasons.filter(({ tree }) => tree.blocks.some((block) => plainText(block).trim()));
  if (changed.length === 0 || given.some(({ provision }) => !provision)) return [];
  const placeOf = placesIn(outline);
  if (given.length === 0)
    return [{ severity: "error", key: "checks.noReasons", ...placeOf(changed[0]) }];

  const sections = new Map(outline.provisions.map(({ address, section }) => [address, section]));
  const sectionOf = (address: string): string => sections.get(address) || address;
  const explained = new Set(
    given.flatMap(({ provision = "", tree }) => [
      sectionOf(provision),
      ...citationsOf(tree).filter(isInternal).map(addressCited),
    ]),
  );
  const findings: Finding[] = [];
  for (const address of changed) {
    if (withAncestors(address).some((one) => explained.has(one))) continue;
    explained.add(sectionOf(address));
    const values = { provision: address };
    findings.push({ severity: "warning", key: "checks.unexplained", values, ...placeOf(address) });
  }
  return findings;
}

/** The tables that texts hold or cite. */
function tablesIn(outlines: readonly Outline[]): (table: Cited) => boolean {
  const tables = outlines.flatMap(({ tree }) => {
    const arabic = isArabicTree(tree);
    return tree.blocks
      .flatMap((block) => readingsOf(block, arabic))
      .flatMap(({ citations, caption }) => (caption ? [caption, ...citations] : citations))
      .filter(({ kind }) => kind === "table");
  });
  // In order of their first table, each with the furthest table reached so far.
  let reach = "";
  const ranges = tables
    .sort((first, second) => compareRuleIds(first.target, second.target))
    .map(({ target, through = target }) => {
      if (!reach || compareRuleIds(through, reach) > 0) reach = through;
      return { target, reach };
    });
  return ({ target }) => {
    const place = lastWhere(ranges, (range) => compareRuleIds(range.target, target) <= 0);
    return place >= 0 && compareRuleIds(target, ranges[place].reach) <= 0;
  };
}

/** `outlines` are the new text and then, where known, the old: reasons speak of both. */
export function misnamedFindings(
  outlines: readonly Outline[],
  reasons: readonly ReasonText[],
  mayMeanInstrument: boolean,
): Finding[] {
  const [outline] = outlines;
  const placeOf = placesIn(outline);
  const hasTable = tablesIn(outlines);
  const mayBeForeign = foreignAmong(
    [...outlines, ...reasons].flatMap(({ tree }) => citationsOf(tree)),
  );

  function paragraphFindings(citation: PlacedCitation, from?: string): Finding[] {
    if (!citation.local && (mayMeanInstrument || mayBeForeign(citation))) return [];
    const [missing, ...others] = outlines.map((one) => missingEnds(citation, one, from));
    return missing
      .filter((label) => others.every((ends) => ends.includes(label)))
      .map((label) => ({
        severity: "warning",
        key: "checks.reasonsParagraph",
        values: { label, attachment: citation.attachment ?? "none" },
        ...placeOf(from),
      }));
  }

  function tableFindings(table: PlacedCitation, about?: string): Finding[] {
    // A table may be named in what is not reproduced, unless the reasons say where to look.
    const isKnown = outline.isComplete || (about !== undefined && outline.showsInFull(about));
    if (table.of || !isKnown || hasTable(table)) return [];
    const values = { table: numberIn(table.target) };
    const place = placeOf(about);
    return [{ severity: "warning", key: "checks.reasonsTable", values, ...place }];
  }

  return reasons.flatMap(({ provision, tree }) => {
    const citations = citationsOf(tree);
    const subjects = new Map(
      citations
        .filter(isInternal)
        .reverse()
        .map((citation) => [citation.block, addressCited(citation)]),
    );
    return citations.flatMap((citation) => {
      if (isInternal(citation)) return paragraphFindings(citation, provision);
      const about = subjects.get(citation.block) ?? provision;
      return citation.kind === "table" ? tableFindings(citation, about) : [];
    });
  });
}
