import type { Marker, Redline } from "../../redline/redline";
import type { Language } from "../../text/language";
import { chooseText } from "../texts/choose-language";
import { formerFor, markerFor, redlineFor } from "./content/redline";
import type { LoadedDraft, Reason } from "./draft";
import { contentOf, footingOf, textIn } from "./footing";

/** What a draft proposes in one language, against the text that it would replace. */
export interface Proposal {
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

export function proposalOf(draft: LoadedDraft, wanted?: Language): Proposal {
  const text = textIn(draft, wanted);
  const { language, title, reasons } = text;
  const footing = footingOf(draft, language);
  const content = contentOf(draft, text);
  const redline = redlineFor(footing, content);
  return {
    language,
    title,
    notice: (draft.base && chooseText(draft.base.texts, language).notice) ?? undefined,
    former: formerFor(footing, content),
    reconstructed: footing.reconstructed,
    markdown: draft.suppresses ? "" : text.markdown,
    reasons,
    redline,
    marker: markerFor(footing, content, redline),
  };
}
