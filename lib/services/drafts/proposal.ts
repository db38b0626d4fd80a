import { compareTrees } from "../../redline/compare";
import type { Marker, Redline } from "../../redline/redline";
import type { Language } from "../../text/language";
import { chooseText } from "../texts/choose-language";
import { treeOf } from "../texts/parsed";
import type { LoadedDraft, Reason } from "./draft";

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
  const text = draft.texts.find(({ language }) => language === wanted) ?? draft.texts[0];
  const base = draft.base?.texts.find(({ language }) => language === text.language);
  const imported = text.language === draft.language ? draft.imported : undefined;
  const former = base?.markdown ?? imported?.former ?? "";
  const markdown = draft.suppresses ? "" : text.markdown;
  const redline = compareTrees(treeOf(former), treeOf(markdown));
  return {
    language: text.language,
    title: text.title,
    notice: (base ?? (draft.base && chooseText(draft.base.texts)))?.notice ?? undefined,
    former,
    reconstructed: base ? Boolean(draft.base?.reconstructedFromId) : Boolean(imported?.former),
    markdown,
    reasons: text.reasons,
    redline,
    marker: markerOf(draft, redline),
  };
}

/** Computed from the texts, except that an imported circular keeps what it declared. */
function markerOf(draft: LoadedDraft, redline: Redline): Marker {
  if (draft.suppresses) return "SUP";
  if (draft.imported && draft.imported.marker !== "SUP") return draft.imported.marker;
  if (!draft.base || draft.base.suppressed) return "ADD";
  return redline.marker === "ADD" ? "MOD" : redline.marker;
}
