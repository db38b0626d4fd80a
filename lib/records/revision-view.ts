import type { Reason } from "../drafting/content";
import { storedRedlineOf } from "../drafting/parsed";
import type { Marker, Redline } from "../redline/redline";
import type { Transaction } from "../store/database";
import { chooseText, type Language, languagesOf } from "../text/language";
import type { RevisionRow } from "./circular";
import { type DecisionView, viewDecision } from "./decision";
import type { LoadedDraft } from "./draft";
import { proposalOf } from "./draft-content";
import type { Imported } from "./json";
import { frozenRevision } from "./revision";

/** A proposal on one Rule as readers see it, in one language: circulated, or still a draft. */
export interface RevisionView {
  /** The revision's id once circulated, and the draft's before that. */
  readonly id: string;
  readonly rule: string;
  readonly annex: number;
  readonly marker: Marker;
  readonly title: string;
  readonly notice?: string;
  readonly language: Language;
  readonly languages: readonly Language[];
  readonly effectiveDates: readonly string[];
  /** The proposed text. */
  readonly markdown: string;
  readonly redline: Redline;
  readonly reasons: readonly Reason[];
  readonly reconstructed: boolean;
  readonly imported?: Imported;
  readonly decision?: DecisionView;
}

export async function viewRevision(
  database: Transaction,
  { id, rule, annex, marker, effectiveDates, decisions }: RevisionRow,
  wanted?: Language,
): Promise<RevisionView> {
  const { imported, texts } = await frozenRevision(database, id);
  const text = chooseText(texts, wanted);
  const { language } = text;
  return {
    id,
    rule,
    annex,
    marker,
    title: text.title,
    notice: text.notice ?? undefined,
    language,
    languages: languagesOf(texts),
    effectiveDates,
    markdown: text.markdown,
    redline: storedRedlineOf(text.marked),
    reasons: text.reasons,
    reconstructed: text.reconstructed,
    imported,
    decision: decisions.map(viewDecision).at(-1),
  };
}

export function viewDraft(draft: LoadedDraft, wanted?: Language): RevisionView {
  const { id, rule, annex, effectiveDates, imported } = draft;
  return {
    ...proposalOf(draft, wanted),
    id,
    rule,
    annex: annex ?? 1,
    languages: languagesOf(draft.texts),
    effectiveDates,
    imported,
  };
}
