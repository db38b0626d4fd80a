import { z } from "zod";
import { loadCircular } from "../../records/circular";
import { type CircularSummary, circularSummaryOf } from "../../records/circular-summary";
import { draftsIn } from "../../records/draft";
import { type RevisionView, viewDraft, viewRevision } from "../../records/revision-view";
import { chooseText, type Language, languagesOf } from "../../text/language";
import type { Context } from "../context";
import { checkInput, languageInput } from "../input";
import { circularFingerprint } from "./fingerprint";
import { lettersOf } from "./letters";

export const circularLanguageQuery = z.object({ lang: languageInput.optional() });

export interface CircularView extends CircularSummary {
  readonly languages: readonly Language[];
  readonly letter: string;
  readonly departureReason?: string;
  readonly annexTitles: Readonly<Record<string, string>>;
  readonly revisions: readonly RevisionView[];
  /** While it is in preparation: names exactly what was read, so that only that is published. */
  readonly fingerprint?: string;
}

/** A published circular as it was frozen, or for BR staff one in preparation as it would be. */
export async function readCircularView(
  { database, actor }: Context,
  id: string,
  query: unknown = {},
): Promise<CircularView> {
  const { lang } = checkInput(circularLanguageQuery, query);
  const circular = await loadCircular(database, actor, id);
  const summary = circularSummaryOf(circular, lang);
  const drafts = circular.publishedAt ? [] : await draftsIn(database, circular.id);
  const letters = await lettersOf(database, circular, drafts);
  const { letter } = chooseText(letters, summary.language);
  const wanted = lang ?? summary.language;
  const revisions = circular.publishedAt
    ? await Promise.all(circular.revisions.map((each) => viewRevision(database, each, wanted)))
    : drafts.map((draft) => viewDraft(draft, wanted));
  const inAnnexes = revisions.flatMap(({ languages }) =>
    languages.map((language) => ({ language })),
  );
  return {
    ...summary,
    languages: languagesOf([...circular.texts, ...inAnnexes]),
    letter,
    departureReason: circular.departureReason ?? undefined,
    annexTitles: circular.annexTitles,
    revisions,
    fingerprint: circular.publishedAt ? undefined : circularFingerprint(circular, drafts, letters),
  };
}
