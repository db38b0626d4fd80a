import { LRUCache } from "lru-cache";
import { type AmendedText, amendedText } from "../../drafting/amendments";
import { languageDisagreements } from "../../drafting/language-disagreements";
import {
  type ComparedLanguage,
  type LanguageGap,
  languageGaps,
} from "../../drafting/language-gaps";
import { treeOf } from "../../drafting/parsed";
import type { Problem } from "../../drafting/problem";
import type { CirculatedText } from "../../records/circulated-text";
import { type Dossier, standingTexts } from "../../records/dossier";
import { compareTrees } from "../../redline/compare";
import { attributeChanges } from "../../redline/merge/attribute";
import { groupBy } from "../../redline/merge/content";
import { sha256 } from "../../store/hash";
import { type Language, preferenceFor } from "../../text/language";
import { writeMarkdown } from "../../text/markdown/write";
import { commentsAnswered } from "./apply-comments";
import { changedLanguages, finalMarkdown } from "./final-draft";
import { proposalsIn } from "./proposals";

export interface FinalLanguages {
  readonly gaps: readonly LanguageGap[];
  /** Those that lack changes and have none of their own. Approval leaves them out. */
  readonly untouched: readonly Language[];
  readonly disagreements: readonly Problem[];
}

/** Keyed by the texts, so never stale. Checking as one language is typed then compares only that one. */
const amended = new LRUCache<string, AmendedText>({ maxSize: 4_000_000 });

function comparedLanguage(dossier: Dossier, text: CirculatedText): ComparedLanguage {
  const { language } = text;
  const markdown = finalMarkdown(dossier, text);
  const key = `${dossier.revision.id} ${language} ${sha256(markdown)}`;
  const changes =
    amended.get(key) ?? amendedText(language, compareTrees(text.proposed, treeOf(markdown)));
  amended.set(key, changes, { size: text.markdown.length + markdown.length + 1 });

  const taken = proposalsIn(dossier, commentsAnswered(dossier, "accepted", "in-part"), language);
  const identical = groupBy(taken, ({ index, blocks }) => `${index} ${writeMarkdown({ blocks })}`);
  const groups = identical.map((group) => group.map(({ id }) => id));
  const provenance = attributeChanges(changes.redline, taken).map(
    ({ entry, proposals, editedByStaff }) => {
      const behind = groups.filter((ids) => ids.some((id) => proposals.includes(id)));
      return [entry, { proposals: behind, editedByStaff }] as const;
    },
  );
  return { ...changes, provenance: new Map(provenance) };
}

/** Compares what the final draft changes in each language, provision by provision. */
export function compareFinalLanguages(dossier: Dossier): FinalLanguages {
  const changed = changedLanguages(dossier);
  if (changed.length === 0) return { gaps: [], untouched: [], disagreements: [] };
  const order = preferenceFor();
  const compared = standingTexts(dossier)
    // That a language was emptied is no change for the others to follow.
    .filter((text) => finalMarkdown(dossier, text) || !changed.includes(text.language))
    .sort((one, other) => order.indexOf(one.language) - order.indexOf(other.language))
    .map((text) => comparedLanguage(dossier, text));
  const gaps = languageGaps(compared);
  const lacking = new Set(gaps.map(({ language }) => language));
  return {
    gaps,
    untouched: [...lacking].filter((language) => !changed.includes(language)),
    disagreements: languageDisagreements(compared),
  };
}
