import type { ProposedStretch } from "../redline/merge/combine";
import type { Composite } from "../redline/merge/composites";
import type { Redline } from "../redline/redline";
import type { Language } from "../text/language";
import type { Administration } from "./administration";
import type { SealedRedlines } from "./proposed-change";

// What the merge and the redline gave when a Board document was issued. These shapes are stored
// for good, so they may gain optional fields and nothing else.

export interface SealedTranslation {
  readonly commentId: string;
  readonly language: Language;
  readonly redlines?: SealedRedlines;
}

/** Comments that are shown as one. */
export interface SealedGroup {
  readonly comments: readonly string[];
  readonly redlines?: SealedRedlines;
  readonly translated?: readonly SealedTranslation[];
}

export interface SealedPassage extends ProposedStretch {
  readonly language: Language;
  /** Of the submissions whose words it holds. */
  readonly receipts: readonly string[];
  /** Whether its proposals differ. One proposal alone is shown on its comment. */
  readonly combines: boolean;
  /** Set when it is read: one of those submissions has been returned, so it has no blocks. */
  readonly withheld?: boolean;
}

export interface SealedOrigin {
  /** For each proposal that the change holds, the receipts of all who made it. */
  readonly sources: readonly (readonly string[])[];
  readonly staff: boolean;
  readonly composites?: readonly Composite[];
}

/** The final draft against the circulated text, in one language. */
export interface SealedFinal<Origin = SealedOrigin> {
  readonly language: Language;
  readonly redline: Redline;
  /** One for each entry. */
  readonly origins: readonly Origin[];
}

export interface ShownOrigin {
  readonly circular: false;
  readonly administrations: readonly Administration[];
  readonly staff: boolean;
  readonly withheld: boolean;
  readonly composites?: readonly Composite[];
}

/** The same as it is read today, without the words of the submissions returned since. */
export interface SealedResults {
  /** By comment. */
  readonly groups: ReadonlyMap<string, SealedGroup>;
  readonly passages: readonly SealedPassage[];
  readonly finals: readonly SealedFinal<ShownOrigin>[];
}
