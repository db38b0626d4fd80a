import { compareTrees } from "../redline/compare";
import { placesOf } from "../redline/identity";
import type { Redline } from "../redline/redline";
import type { Finding } from "../text/checks/finding";
import { compareLanguages, type LanguageRow } from "../text/checks/languages";
import { hasOmission } from "../text/plain";
import { provisionsOf } from "../text/provisions";
import type { Block } from "../text/tree";
import { treeOf } from "./parsed";
import { isCopied } from "./untranslated";

export interface TranslationRow {
  readonly address: string;
  /** Block indexes. */
  readonly source?: number;
  readonly translation?: number;
  /** The entry of `drift` that changed this provision since it was translated. */
  readonly stale?: number;
  readonly missing: boolean;
  /** Where figures or citations differ, or the source has no such provision. */
  readonly findings: readonly Finding[];
}

export interface TranslationAlignment {
  /** From the source as it was rendered to the source as it is. */
  readonly drift: Redline;
  readonly rows: readonly TranslationRow[];
}

export interface TranslationTexts {
  readonly source: string;
  readonly rendered: string;
  readonly translation: string;
}

function misfit(rows: readonly LanguageRow[]): number {
  const weights = { same: 0, unknown: 0, differs: 1, missing: 2, extra: 2 };
  return rows.reduce((sum, { status }) => sum + weights[status], 0);
}

function bySource(rows: readonly LanguageRow[]): Map<number | undefined, LanguageRow> {
  return new Map(rows.flatMap((row) => (row.source === undefined ? [] : [[row.source, row]])));
}

/** Puts the provisions that only the translation has after those that they follow there. */
function withExtras(rows: readonly TranslationRow[], translation: string): TranslationRow[] {
  const paired = new Set(rows.map((row) => row.translation));
  const extrasAfter = new Map<number | undefined, TranslationRow[]>();
  const first: TranslationRow[] = [];
  let extras = first;
  for (const { address, index } of provisionsOf(treeOf(translation))) {
    if (paired.has(index)) {
      extrasAfter.set(index, (extras = []));
      continue;
    }
    const place = { values: { provision: address }, provision: address, block: index };
    const findings = [{ severity: "warning", key: "checks.translationExtra", ...place } as const];
    extras.push({ address, translation: index, missing: false, findings });
  }
  return [...first, ...rows.flatMap((row) => [row, ...(extrasAfter.get(row.translation) ?? [])])];
}

/**
 * Sets a translation beside its source. One that has not yet followed a renumbering is aligned
 * through the source that it rendered, and so stays beside the right provisions.
 */
export function alignTranslation(texts: TranslationTexts): TranslationAlignment {
  const [source, rendered, translation] = [texts.source, texts.rendered, texts.translation].map(
    (text) => treeOf(text),
  );
  const drift = compareTrees(rendered, source);
  const direct = compareLanguages(source, translation);
  const earlier =
    texts.source === texts.rendered ? direct : compareLanguages(rendered, translation);
  const twins = bySource(direct);
  const earlierTwins = bySource(misfit(earlier) <= misfit(direct) ? earlier : []);
  const taken = new Set([...earlierTwins.values()].map((row) => row.translation));
  const places = placesOf(drift);

  const rows = drift.entries.flatMap(({ marker, before, after }, entry) =>
    places[entry].addresses.map((address, part): TranslationRow => {
      const index = after.at(part);
      const [twin, earlierTwin] = [twins.get(index), earlierTwins.get(before.at(part))];
      const at =
        earlierTwin?.translation ?? (taken.has(twin?.translation) ? undefined : twin?.translation);
      const compared = twin?.translation === at ? twin : marker === "NOC" ? earlierTwin : undefined;
      const original = index === undefined ? undefined : source.blocks[index];
      const isLacking = (block: Block): boolean =>
        at === undefined
          ? twin?.status !== "unknown"
          : hasOmission(translation.blocks[at]) || isCopied(block, translation.blocks[at]);
      return {
        address,
        source: index,
        translation: at,
        stale: marker === "NOC" ? undefined : entry,
        missing: original !== undefined && !hasOmission(original) && isLacking(original),
        findings: at === undefined ? [] : (compared?.findings ?? []),
      };
    }),
  );
  return { drift, rows: withExtras(rows, texts.translation) };
}
