import type { Figure } from "../text/checks/figures";
import { quotedIn } from "../text/checks/languages";
import { numberWordsIn } from "../text/checks/number-words";
import { languageNames } from "../text/language";
import { hasOmission, plainText } from "../text/plain";
import type { AmendedText, Amendment } from "./amendments";
import { LanguagePair } from "./language-pair";
import type { Problem } from "./problem";

type Stated = Figure & { readonly isWord?: boolean };

function statedIn(text: AmendedText, amendment: Amendment, side: "before" | "after"): Stated[] {
  return amendment[side].flatMap(({ index, label }) => {
    const block = text[side][index];
    const { figures, citations } = quotedIn(block, text.language === "ar", label);
    const words = numberWordsIn(plainText(block), text.language);
    return [...figures, ...citations, ...words.map((word) => ({ ...word, isWord: true }))];
  });
}

function without(stated: readonly Stated[], others: readonly Stated[]): Stated[] {
  const values = new Set(others.flatMap((each) => each.values));
  return stated.filter((each) => !each.values.some((value) => values.has(value)));
}

function disagreement(pair: LanguagePair, own: Amendment, theirs: Amendment): Problem[] {
  const { source, other } = pair;
  const isUnknown = ({ after: blocks }: AmendedText, { after }: Amendment): boolean =>
    after.some(({ index }) => hasOmission(blocks[index]));
  if (own.after.length !== theirs.after.length) return [];
  if (isUnknown(source, own) || isUnknown(other, theirs)) return [];
  const [earlier, later] = (["before", "after"] as const).map((side) => {
    const [first, second] = [statedIn(source, own, side), statedIn(other, theirs, side)];
    return [without(first, second), without(second, first)];
  });
  const [extra, missing] = later.map((stated, side) => without(stated, earlier[side]));
  // A word on one side only is mostly an article, or an idiom such as "both".
  const isTelling =
    (missing.length > 0 && extra.length > 0) || [...missing, ...extra].some((one) => !one.isWord);
  if (!isTelling) return [];
  const list = (stated: Stated[]): string =>
    [...new Set(stated.map(({ text }) => text))].join("; ");
  const values = {
    sides: extra.length === 0 ? "missing" : missing.length === 0 ? "extra" : "both",
    other: languageNames[other.language],
    missing: list(missing),
    extra: list(extra),
  };
  const place = { language: source.language, provision: own.address };
  return [{ severity: "warning", key: "adoption.numbersDiffer", values, ...place }];
}

/** The provisions that two languages both changed, and that now state other numbers or citations. */
export function languageDisagreements(texts: readonly AmendedText[]): Problem[] {
  return texts.flatMap((text, index) => {
    const pairs = texts.slice(0, index).map((earlier) => new LanguagePair(text, earlier));
    return text.amendments.flatMap((amendment) => {
      // Each is held against the first language that has it, so one slip gives one warning.
      const pair = pairs.find((each) => each.counterpartOf(amendment));
      return pair ? disagreement(pair, amendment, pair.counterpartOf(amendment)!) : [];
    });
  });
}
