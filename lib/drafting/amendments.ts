import { placesOf } from "../redline/identity";
import type { Entry, Redline } from "../redline/redline";
import { resolveRedline } from "../redline/resolve";
import { readingsOf } from "../text/citations/runs";
import { isInternal } from "../text/checks/references";
import { labelOf } from "../text/label";
import type { Language } from "../text/language";
import { plainText } from "../text/plain";
import { type Provision, provisionsOf } from "../text/provisions";
import type { Block } from "../text/tree";

/** One provision that a text adds, removes or changes, in a form that languages can be compared by. */
export interface Amendment {
  readonly kind: "added" | "removed" | "reworded" | "renumbered";
  /** Of the redline: two for a provision that was written anew. */
  readonly entries: readonly number[];
  /** Its address, as a reader of the redline would name it. */
  readonly address: string;
  readonly before: readonly Provision[];
  readonly after: readonly Provision[];
  /** For an addition: the provision of the earlier text that it follows, and its rank there. */
  readonly follows?: { readonly provision?: Provision; readonly rank: number };
}

/** A language's text before and after, with what changed between them. */
export interface AmendedText {
  readonly language: Language;
  readonly redline: Redline;
  readonly before: readonly Block[];
  readonly after: readonly Block[];
  /** Those of the earlier text. */
  readonly provisions: readonly Provision[];
  readonly amendments: readonly Amendment[];
}

/** Its words, less what renumbering changes: its label, and its references to its own Rule. */
function wordingOf(block: Block, language: Language): string {
  const references = readingsOf(block, language === "ar").flatMap(({ text, citations }) =>
    citations.filter(isInternal).map(({ start, end }) => text.slice(start, end)),
  );
  const words = plainText(block).slice(labelOf(block)?.text.length);
  return references.reduce((rest, reference) => rest.replace(reference, ""), words).trim();
}

/** Pairs each addition with a removal just before it: one language may keep words that another does not. */
function rewritesIn(entries: readonly Entry[]): Map<number, number> {
  const rewrites = new Map<number, number>();
  let removed: number[] = [];
  entries.forEach(({ marker, after }, index) => {
    if (marker === "SUP" && after.length === 0) removed.push(index);
    else if (marker !== "ADD") removed = [];
    else if (removed.length > 0) rewrites.set(removed.shift()!, index);
  });
  return rewrites;
}

/** An editorial change, of spacing or emphasis, concerns its own language and is no amendment. */
export function amendedText(language: Language, redline: Redline): AmendedText {
  const trees = [resolveRedline(redline, "reject"), resolveRedline(redline, "accept")];
  const [former, later] = trees.map((tree) => provisionsOf(tree));
  const [before, after] = trees.map(({ blocks }) => blocks);
  const places = placesOf(redline);
  const rewrites = rewritesIn(redline.entries);
  const rewritten = new Set(rewrites.values());
  const wording = (blocks: readonly Block[], indexes: readonly number[]): string =>
    indexes.map((index) => wordingOf(blocks[index], language)).join("\n");
  const kindOf = (entry: Entry): Amendment["kind"] => {
    if (entry.marker.startsWith("ADD")) return "added";
    if (entry.marker.startsWith("SUP")) return "removed";
    const isSame = wording(before, entry.before) === wording(after, entry.after);
    return isSame ? "renumbered" : "reworded";
  };

  let follows: NonNullable<Amendment["follows"]> = { rank: 0 };
  const amendments = redline.entries.flatMap((entry, index): Amendment[] => {
    if (rewritten.has(index)) return [];
    const last = entry.before.at(-1);
    follows =
      last === undefined
        ? { ...follows, rank: follows.rank + 1 }
        : { provision: former[last], rank: 0 };
    if (entry.marker === "NOC" || entry.marker === "(MOD)") return [];
    const outcome = rewrites.get(index) ?? index;
    const kind = outcome === index ? kindOf(entry) : "reworded";
    return [
      {
        kind,
        entries: [...new Set([index, outcome])],
        address: places[outcome].address,
        before: entry.before.map((at) => former[at]),
        after: kind === "removed" ? [] : redline.entries[outcome].after.map((at) => later[at]),
        ...(kind === "added" && { follows }),
      },
    ];
  });
  return { language, redline, before, after, provisions: former, amendments };
}
