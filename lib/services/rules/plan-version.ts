import { canonical, treeOf } from "../../drafting/parsed";
import type { RulebookVersion } from "../../formats/rulebook-folder";
import { withoutTypedTags } from "../../import/typed-tags";
import { translatorFor } from "../../messages/translate";
import { versionOn } from "../../procedure/in-force";
import type { RuleOutcome } from "../../records/json";
import type { VersionWithTexts } from "../../records/version";
import { writeMarkdown } from "../../text/markdown/write";
import type { NewText, NewVersion } from "./versions";

type LoadedText = Omit<NewText, "marked">;

/** What a load is to do with one version of a Rule. */
export interface VersionPlan extends Pick<
  RuleOutcome,
  "effect" | "replacesDecision" | "otherTitle"
> {
  /** The stored version that already says it. */
  readonly held?: VersionWithTexts;
  readonly add?: NewVersion;
  /** It is in a language that the held Rule lacks, whether or not that can be added. */
  readonly bringsLanguage?: boolean;
}

function heldText(
  version: VersionWithTexts | undefined,
  { language }: LoadedText,
): LoadedText | undefined {
  return version?.texts.find((text) => text.language === language);
}

/** Tags are no part of the wording, but earlier loads left them in the text. */
function wordingOf(markdown: string): string {
  if (!markdown.includes("RRB")) return canonical(markdown.normalize());
  const { blocks } = treeOf(markdown.normalize());
  return writeMarkdown({ blocks: blocks.flatMap((block) => withoutTypedTags(block).block ?? []) });
}

function hasText(version: VersionWithTexts | undefined, text: LoadedText): boolean {
  const held = heldText(version, text)?.markdown;
  return (
    held !== undefined && (held === text.markdown || wordingOf(held) === wordingOf(text.markdown))
  );
}

function says(held: VersionWithTexts, { suppressed, texts }: RulebookVersion): boolean {
  return held.suppressed === suppressed && texts.every((text) => hasText(held, text));
}

function isRetitled(held: VersionWithTexts, { texts }: RulebookVersion): boolean {
  return texts.some((text) => text.title && text.title !== heldText(held, text)?.title);
}

function unchanged(held: VersionWithTexts, version: RulebookVersion): VersionPlan {
  return { effect: "unchanged", held, otherTitle: isRetitled(held, version) || undefined };
}

/** The languages that the load lacks, each with whatever a reader must now know about it. */
function carried(
  from: VersionWithTexts,
  given: readonly LoadedText[],
  isBehind: boolean,
): LoadedText[] {
  return from.texts
    .filter(({ language }) => !given.some((text) => text.language === language))
    .map(({ language, title, notice, markdown }) => {
      const translate = translatorFor(language);
      const caveats = [
        from.reconstructedFromId && translate("rules.reconstructed"),
        isBehind && translate("book.behind"),
      ].filter((caveat) => caveat && !notice?.includes(caveat));
      const notices = [notice, ...caveats].filter(Boolean);
      return { language, title, markdown, notice: notices.join(" ") || undefined };
    });
}

/** The newest record wins on every date from its own, so it would hide these. */
function wouldHide(stored: readonly VersionWithTexts[], date: string | null): boolean {
  return stored.some(({ appliesFrom }) => appliesFrom && appliesFrom >= (date ?? ""));
}

/** A book comes one language a file, so a text may join those that were loaded for its date. */
function joinsLatest(stored: readonly VersionWithTexts[], version: RulebookVersion): boolean {
  const latest = stored.at(-1);
  if (latest?.appliesFrom !== version.appliesFrom || latest.suppressed !== version.suppressed)
    return false;
  const earlier = stored.findLast(({ appliesFrom }) => appliesFrom !== version.appliesFrom);
  const isOpen = (text: LoadedText): boolean => {
    const held = heldText(latest, text);
    return !held || hasText(latest, text) || hasText(earlier, held);
  };
  return !(latest.decisionId ?? latest.reconstructedFromId) && version.texts.every(isOpen);
}

/** For one of several versions that a folder gives a Rule. They are a history, and are kept as given. */
export function planInHistory(
  stored: readonly VersionWithTexts[],
  version: RulebookVersion,
): VersionPlan {
  const same = stored.find(
    (held) => held.appliesFrom === version.appliesFrom && says(held, version),
  );
  if (same) return unchanged(same, version);
  const latest = stored.at(-1);
  if (latest && joinsLatest(stored, version)) {
    const texts = [...carried(latest, version.texts, false), ...version.texts];
    return { effect: "translated", add: { ...version, texts } };
  }
  if (wouldHide(stored, version.appliesFrom)) return { effect: "refused" };
  return { effect: "changed", add: version };
}

/** For a Rule's text as on one date. `isPublic` says which stored versions may lend their languages. */
export function planVersion(
  stored: readonly VersionWithTexts[],
  version: RulebookVersion,
  isPublic: (version: VersionWithTexts) => boolean,
): VersionPlan {
  const { appliesFrom, texts, suppressed } = version;
  // An official text is news even where a reconstruction had guessed it.
  const official = stored.filter(({ reconstructedFromId }) => !reconstructedFromId);
  const same = official.findLast((held) => held.appliesFrom === appliesFrom && says(held, version));
  if (same) return unchanged(same, version);
  const lending = stored.filter(isPublic);
  const current = appliesFrom ? versionOn(lending, appliesFrom) : lending.at(-1);
  const isHidden = wouldHide(stored, appliesFrom);
  const brought = texts.filter((text) => !heldText(current ?? stored.at(-1), text));
  const bringsLanguage = stored.length > 0 && brought.length > 0;
  if (current && official.includes(current) && says(current, version)) {
    const isRenamed = texts.some((text) => {
      const { title, notice } = heldText(current, text)!;
      return (
        (title && text.title && title !== text.title) || (text.notice && text.notice !== notice)
      );
    });
    if (!isRenamed || isHidden) return unchanged(current, version);
  }
  const joins = joinsLatest(stored, version);
  if (isHidden && !joins) return { effect: "refused", bringsLanguage };
  if (!current) return { effect: "new", add: version };

  const changed = texts.filter((text) => !brought.includes(text) && !hasText(current, text));
  const isReworded = changed.length > 0 || current.suppressed !== suppressed;
  const decided = stored.findLast(
    ({ decisionId, number }) => decisionId && number <= current.number,
  );
  const replacesDecision =
    isReworded &&
    decided !== undefined &&
    (decided === current || changed.some((text) => hasText(decided, heldText(current, text)!)));
  const kept =
    current.suppressed === suppressed ? carried(current, texts, isReworded && !joins) : [];
  return {
    effect: bringsLanguage && !isReworded ? "translated" : "changed",
    add: { ...version, texts: [...kept, ...texts] },
    replacesDecision: replacesDecision || undefined,
    bringsLanguage,
  };
}
