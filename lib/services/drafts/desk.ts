import type { Suppressions } from "../../drafting/analyse";
import type { Baseline, DraftContent } from "../../drafting/content";
import { demand } from "../../procedure/roles";
import { loadDraft } from "../../records/draft";
import { baselineOf, contentOf, lastSaveIn } from "../../records/draft-content";
import type { Finding } from "../../text/checks/finding";
import type { Language } from "../../text/language";
import type { Context } from "../context";
import { scopeOfDraft, standingFindings, textProblems } from "./check";

/** What the browser needs to edit, compare and check a draft in one language. */
export interface Desk {
  readonly id: string;
  readonly number: number;
  readonly savedBy: string;
  readonly content: DraftContent;
  readonly baseline: Baseline;
  readonly suppressions: Suppressions;
  /** What only the store can know. */
  readonly standing: readonly Finding[];
  /** The draft's languages, each but this one with its number of findings. */
  readonly languages: readonly { readonly language: Language; readonly findings?: number }[];
}

export async function readDesk(
  { database, actor }: Context,
  id: string,
  wanted?: string,
): Promise<Desk> {
  demand(actor, "draft");
  const draft = await loadDraft(database, id);
  const text = lastSaveIn(draft, wanted);
  const scope = await scopeOfDraft(database, draft);
  const { suppressedRules, suppressedByCircular } = scope;
  return {
    id,
    number: text.number,
    savedBy: text.savedBy,
    content: contentOf(draft, text),
    baseline: baselineOf(draft, text.language),
    suppressions: { suppressedRules, suppressedByCircular },
    standing: await standingFindings(database, draft, scope),
    languages: draft.texts.map((other) => ({
      language: other.language,
      findings: other === text ? undefined : textProblems(draft, other, scope).length,
    })),
  };
}
