import { demand } from "../../procedure/roles";
import type { Finding } from "../../text/checks/finding";
import type { Language } from "../../text/language";
import type { Suppressions } from "../checks/analyse";
import { companyOf, standingFindings, textProblems } from "../checks/draft";
import type { Context } from "../context";
import type { Content, Footing } from "./content/content";
import { loadDraft } from "./draft";
import { contentOf, footingOf, textIn } from "./footing";

/** What the browser needs to edit, compare and check a draft in one language. */
export interface Desk {
  readonly id: string;
  readonly number: number;
  readonly savedBy: string;
  readonly content: Content;
  readonly footing: Footing;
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
  const text = textIn(draft, wanted);
  const company = await companyOf(database, draft);
  const { suppressedRules, suppressedByCircular } = company;
  return {
    id,
    number: text.number,
    savedBy: text.savedBy,
    content: contentOf(draft, text),
    footing: footingOf(draft, text.language),
    suppressions: { suppressedRules, suppressedByCircular },
    standing: await standingFindings(database, draft, company),
    languages: draft.texts.map((other) => ({
      language: other.language,
      findings: other === text ? undefined : textProblems(draft, other, company).length,
    })),
  };
}
