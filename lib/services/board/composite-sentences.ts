import { type Dossier, standingTexts } from "../../records/dossier";
import { placesOf } from "../../redline/identity";
import type { Composite } from "../../redline/merge/composites";
import type { Language } from "../../text/language";
import { compareFinal } from "./compare-final";
import { passagesOf } from "./consolidate";
import { changedLanguages } from "./final-draft";

/** A sentence made from several proposals, which nobody proposed whole. */
export interface RuleComposite {
  /** With all proposals combined, or in the final draft. */
  readonly in: "combined" | "final";
  readonly provision: string;
  readonly language: Language;
  readonly text: string;
  readonly comments: readonly string[];
}

/** In every language. */
export function compositesOf(dossier: Dossier): RuleComposite[] {
  const changed = changedLanguages(dossier);
  return standingTexts(dossier).flatMap((text) => {
    const { language } = text;
    const listed = (
      where: RuleComposite["in"],
      provision: string,
      found: readonly Composite[] = [],
    ): RuleComposite[] =>
      found.map(({ text, proposals }) => ({
        in: where,
        provision,
        language,
        text,
        comments: proposals,
      }));
    const combined = passagesOf(dossier, text).flatMap(({ address, composites }) =>
      listed("combined", address, composites),
    );
    if (!changed.includes(language)) return combined;
    const { redline, origins } = compareFinal(dossier, text, "circulated-final");
    const final = origins.flatMap(({ composites }, entry) =>
      listed("final", placesOf(redline)[entry].address, composites),
    );
    return [...combined, ...final];
  });
}
