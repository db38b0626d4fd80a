import type { Language } from "../../text/language";
import type { Content, Footing } from "./content/content";
import type { DraftText, LoadedDraft } from "./draft";

/** The last save in a language, or else in the draft's own. */
export function textIn(draft: LoadedDraft, wanted?: string): DraftText {
  return draft.texts.find(({ language }) => language === wanted) ?? draft.texts[0];
}

/** Suppression and dates are the source's, whatever a translation's save remembers. */
export function contentOf(draft: LoadedDraft, save: DraftText): Content {
  const { title, markdown, reasons, rendered } = save;
  const isEarlierSource = save.language === draft.language && save.number < draft.texts[0].number;
  const { suppresses, effectiveDates } = isEarlierSource ? save : draft;
  return { title, markdown, reasons, suppresses, effectiveDates, rendered: rendered ?? undefined };
}

export function footingOf(draft: LoadedDraft, language: Language): Footing {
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
          former: footingOf(draft, draft.language).former ?? "",
          formerTitle: base?.texts.find((text) => text.language === draft.language)?.title,
          content: contentOf(draft, own),
        },
  };
}
