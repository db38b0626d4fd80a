import type { Baseline, DraftContent, Reason } from "../drafting/content";
import { formerFor, markerFor, redlineFor } from "../drafting/redline";
import type { Marker, Redline } from "../redline/redline";
import { chooseText, type Language } from "../text/language";
import type { LoadedDraft, LoadedSave } from "./draft";

/** The last save in a language, or else in the draft's own. */
export function lastSaveIn(draft: LoadedDraft, wanted?: string): LoadedSave {
  return draft.texts.find(({ language }) => language === wanted) ?? draft.texts[0];
}

/** Suppression and dates are the source's, whatever a translation's save remembers. */
export function contentOf(draft: LoadedDraft, save: LoadedSave): DraftContent {
  const { title, markdown, reasons, rendered } = save;
  const isEarlierSource = save.language === draft.language && save.number < draft.texts[0].number;
  const { suppresses, effectiveDates } = isEarlierSource ? save : draft;
  return { title, markdown, reasons, suppresses, effectiveDates, rendered: rendered ?? undefined };
}

export function baselineOf(draft: LoadedDraft, language: Language): Baseline {
  const { rule, base, imported } = draft;
  const [own] = draft.texts;
  const isSource = language === draft.language;
  const inForce = base?.texts.find((text) => text.language === language);
  const shown = isSource ? imported?.former : undefined;
  // Once staff have carried out the exception to a NOC, it is no longer one.
  const lapsed = imported?.marker === "SUP" || (imported?.marker === "NOC" && own.number > 1);
  return {
    rule,
    language,
    former: inForce?.markdown ?? shown,
    formerTitle: inForce?.title,
    revises: base !== null && !base.suppressed,
    reconstructed: inForce ? Boolean(base?.reconstructedFromId) : Boolean(shown),
    declared: lapsed ? undefined : imported?.marker,
    unverified: isSource && imported?.verified === false,
    source: isSource
      ? undefined
      : {
          language: draft.language,
          former: baselineOf(draft, draft.language).former ?? "",
          formerTitle: base?.texts.find((text) => text.language === draft.language)?.title,
          content: contentOf(draft, own),
        },
  };
}

/** What a draft proposes in one language, against the text that it would replace. */
export interface DraftProposal {
  readonly language: Language;
  readonly title: string;
  readonly notice?: string;
  readonly former: string;
  /** Whether `former` comes from a circular and not from the rulebook. */
  readonly reconstructed: boolean;
  readonly markdown: string;
  readonly reasons: readonly Reason[];
  readonly redline: Redline;
  readonly marker: Marker;
}

export function proposalOf(draft: LoadedDraft, wanted?: Language): DraftProposal {
  const text = lastSaveIn(draft, wanted);
  const { language, title, reasons } = text;
  const baseline = baselineOf(draft, language);
  const content = contentOf(draft, text);
  const redline = redlineFor(baseline, content);
  return {
    language,
    title,
    notice: (draft.base && chooseText(draft.base.texts, language).notice) ?? undefined,
    former: formerFor(baseline, content),
    reconstructed: baseline.reconstructed,
    markdown: draft.suppresses ? "" : text.markdown,
    reasons,
    redline,
    marker: markerFor(baseline, content, redline),
  };
}
