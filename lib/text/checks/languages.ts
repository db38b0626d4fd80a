import { type Citation, citationName, mirror, numberIn } from "../citations/citation";
import { isArabicTree, readingsOf } from "../citations/runs";
import type { Label } from "../label";
import { hasOmission, runsOf } from "../plain";
import type { Provision } from "../provisions";
import type { Block, Tree } from "../tree";
import { type Figure, figuresIn } from "./figures";
import type { Finding } from "./finding";
import { Outline } from "./outline";

/** What one side has and the other lacks, as printed. */
export interface Difference {
  readonly missing: readonly string[];
  readonly extra: readonly string[];
}

export interface LanguageRow {
  /** The address in the source, or in the translation for what only it has. */
  readonly address: string;
  /** "unknown" when either side is not reproduced. */
  readonly status: "same" | "differs" | "missing" | "extra" | "unknown";
  /** Block indexes. */
  readonly source?: number;
  readonly translation?: number;
  readonly figures: Difference;
  readonly citations: Difference;
  /** The same in words. Their `block` is in the translation. */
  readonly findings: readonly Finding[];
}

const none: Difference = { missing: [], extra: [] };

/** Pairs off what is equal in any of its readings, whatever the order, which languages change. */
function difference(source: readonly Figure[], translation: readonly Figure[]): Difference {
  const waiting = new Map<string, Figure[]>();
  for (const item of translation) {
    for (const value of item.values) {
      if (!waiting.has(value)) waiting.set(value, []);
      waiting.get(value)!.push(item);
    }
  }
  const unpaired = new Set(translation);
  const takes = (value: string): boolean => {
    const items = waiting.get(value) ?? [];
    while (items.length > 0) if (unpaired.delete(items.pop()!)) return true;
    return false;
  };
  const missing = source.filter(({ values }) => !values.some(takes));
  return { missing: missing.map(({ text }) => text), extra: [...unpaired].map(({ text }) => text) };
}

/** Kinds are left out of the value, since Russian has one word for "No." and "§". */
function comparable(citation: Citation): Figure {
  const { kind, target, through = "", mirrored } = citation;
  const series = ["provision", "paragraph", "rule"].includes(kind) ? "" : kind;
  const ends = [numberIn(target), numberIn(through)];
  const readings = mirrored ? [ends, ends.map(mirror)] : [ends];
  return {
    text: citationName(citation),
    values: readings.map((one) => [series, ...one].join(" ")),
  };
}

function formula(latex: string): Figure[] {
  return figuresIn(
    latex
      .replaceAll("{,}", ",")
      .replace(/\\[,; ]/g, " ")
      .replace(/-/g, " - "),
    [],
    0,
  );
}

interface Quoted {
  readonly figures: Figure[];
  readonly citations: Figure[];
}

/** What a block must have alike in every language. */
export function quotedIn(block: Block, arabic: boolean, label?: Label): Quoted {
  const readings = readingsOf(block, arabic).map(({ text, citations, caption }) => ({
    text,
    citations: caption ? [caption, ...citations] : citations,
  }));
  const formulas = runsOf(block).flatMap((run) => (run.type === "math" ? [run.latex] : []));
  return {
    figures: [
      ...readings.flatMap(({ text, citations }) =>
        figuresIn(text, citations, label?.text.length ?? 0),
      ),
      ...(block.type === "formula" ? [block.latex] : formulas).flatMap(formula),
    ],
    citations: readings.flatMap(({ citations }) => citations.map(comparable)),
  };
}

/** A text with what the comparison needs of each block. */
class Side {
  readonly outline: Outline;
  readonly byAddress: ReadonlyMap<string, Provision>;
  private readonly arabic: boolean;

  constructor(readonly tree: Tree) {
    this.outline = new Outline(tree);
    this.arabic = isArabicTree(tree);
    this.byAddress = new Map(this.outline.provisions.map((one) => [one.address, one]));
  }

  contents({ index, label }: Provision): Quoted {
    return quotedIn(this.tree.blocks[index], this.arabic, label);
  }
}

function differenceFindings(
  key: "checks.figuresDiffer" | "checks.citationsDiffer",
  { missing, extra }: Difference,
  { address, index }: Provision,
): Finding[] {
  if (missing.length + extra.length === 0) return [];
  const sides = extra.length === 0 ? "missing" : missing.length === 0 ? "extra" : "both";
  const values = { sides, missing: missing.join("; "), extra: extra.join("; ") };
  return [{ severity: "warning", key, values, provision: address, block: index }];
}

function pairedRow(source: Side, translation: Side, from: Provision, to: Provision): LanguageRow {
  const place = { address: from.address, source: from.index, translation: to.index };
  if (
    hasOmission(source.tree.blocks[from.index]) ||
    hasOmission(translation.tree.blocks[to.index])
  ) {
    return { ...place, status: "unknown", figures: none, citations: none, findings: [] };
  }
  const [original, translated] = [source.contents(from), translation.contents(to)];
  const figures = difference(original.figures, translated.figures);
  const citations = difference(original.citations, translated.citations);
  const findings = [
    ...differenceFindings("checks.figuresDiffer", figures, to),
    ...differenceFindings("checks.citationsDiffer", citations, to),
  ];
  return {
    ...place,
    status: findings.length > 0 ? "differs" : "same",
    figures,
    citations,
    findings,
  };
}

function loneRow(
  status: "missing" | "extra",
  provision: Provision,
  own: Side,
  other: Side,
): LanguageRow {
  const { address, index, section } = provision;
  const place = status === "missing" ? { source: index } : { translation: index };
  const row = { address, ...place, figures: none, citations: none };
  const isHidden = other.outline.has(section)
    ? !other.outline.showsInFull(section)
    : !other.outline.isComplete &&
      (!/^(?:Att\d+-)?\d/.test(section) || other.outline.mayHave(section));
  if (isHidden || hasOmission(own.tree.blocks[index]))
    return { ...row, status: "unknown", findings: [] };
  const finding: Finding = {
    severity: "warning",
    key: status === "missing" ? "checks.translationMissing" : "checks.translationExtra",
    values: { provision: address },
    provision: address,
    ...(status === "extra" && { block: index }),
  };
  return { ...row, status, findings: [finding] };
}

/** Sets a translation beside its source, provision by provision, in the order of the source. */
export function compareLanguages(sourceTree: Tree, translationTree: Tree): LanguageRow[] {
  const [source, translation] = [new Side(sourceTree), new Side(translationTree)];
  const extrasAfter = new Map<string | undefined, LanguageRow[]>([[undefined, []]]);
  let extras = extrasAfter.get(undefined)!;
  for (const [address, provision] of translation.byAddress) {
    if (source.byAddress.has(address)) extrasAfter.set(address, (extras = []));
    else extras.push(loneRow("extra", provision, translation, source));
  }
  const rows = [...source.byAddress].flatMap(([address, provision]) => {
    const twin = translation.byAddress.get(address);
    if (!twin) return [loneRow("missing", provision, source, translation)];
    return [pairedRow(source, translation, provision, twin), ...extrasAfter.get(address)!];
  });
  return [...extrasAfter.get(undefined)!, ...rows];
}
