import { z } from "zod";
import type { Language } from "../../text/language";
import type { Context } from "../context";
import { checkInput, languageInput } from "../input";
import { languagesOf } from "../texts/choose-language";
import { loadCircular } from "./circular";
import { draftsIn } from "./drafts-in";
import { type CircularSummary, summaryOf } from "./list";
import { type RevisionView, viewDraft, viewRevision } from "./revision-view";

export const circularLanguageQuery = z.object({ lang: languageInput.optional() });

export interface CircularView extends CircularSummary {
  readonly languages: readonly Language[];
  readonly letter: string;
  readonly departureReason?: string;
  readonly annexTitles: Readonly<Record<string, string>>;
  readonly revisions: readonly RevisionView[];
}

/** A published circular as it was frozen, or for BR staff one in preparation as it would be. */
export async function readCircularView(
  { database, actor }: Context,
  id: string,
  query: unknown = {},
): Promise<CircularView> {
  const { lang } = checkInput(circularLanguageQuery, query);
  const circular = await loadCircular(database, actor, id);
  const summary = summaryOf(circular, lang);
  const { letter } = await database.circularText.findUniqueOrThrow({
    where: { circularId_language: { circularId: circular.id, language: summary.language } },
  });
  const wanted = lang ?? summary.language;
  const revisions = circular.publishedAt
    ? await Promise.all(circular.revisions.map((each) => viewRevision(database, each, wanted)))
    : (await draftsIn(database, circular.id)).map((draft) => viewDraft(draft, wanted));
  const inAnnexes = revisions.flatMap(({ languages }) =>
    languages.map((language) => ({ language })),
  );
  return {
    ...summary,
    languages: languagesOf([...circular.texts, ...inAnnexes]),
    letter,
    departureReason: circular.departureReason ?? undefined,
    annexTitles: circular.annexTitles as Record<string, string>,
    revisions,
  };
}
