import { demand } from "../../procedure/roles";
import { loadDraft, type LoadedDraft } from "../../records/draft";
import { notReplaced } from "../../records/erratum";
import { parseRow } from "../../records/json";
import { type Language, languages } from "../../text/language";
import { compareRuleIds } from "../../text/rule-id";
import type { Context } from "../context";

export interface DraftSummary {
  readonly id: string;
  readonly rule: string;
  readonly title: string;
  readonly savedAt: Date;
  readonly savedBy: string;
  readonly circular?: { readonly id: string; readonly number: string };
  /** Its own language first. */
  readonly languages: readonly Language[];
  readonly suppresses: boolean;
  readonly isNew: boolean;
  readonly unverified: boolean;
  /** Whether another decision, or an erratum, has changed its Rule. */
  readonly outdated: boolean;
}

/** The drafts that have not been circulated yet. */
export async function listDrafts({ database, actor }: Context): Promise<DraftSummary[]> {
  demand(actor, "draft");
  const drafts = await database.draft.findMany({
    where: { revision: null },
    include: {
      circular: { select: { id: true, number: true } },
      base: { select: { id: true, suppressed: true } },
    },
    orderBy: { createdAt: "asc" },
  });
  const last = await database.draftSave.groupBy({
    by: ["draftId", "language"],
    where: { draft: { revision: null } },
    _max: { number: true },
  });
  const saves = await database.draftSave.findMany({
    where: { OR: last.map(({ draftId, _max }) => ({ draftId, number: _max.number ?? 0 })) },
    select: { draftId: true, language: true, title: true, savedAt: true, savedBy: true },
    orderBy: { number: "desc" },
  });
  const versions = await database.version.findMany({
    where: { rule: { in: drafts.map(({ rule }) => rule) }, ...notReplaced },
    select: { id: true, rule: true },
    orderBy: { number: "asc" },
  });
  const latest = new Map(versions.map(({ rule, id }) => [rule, id]));
  return drafts
    .map(parseRow)
    .flatMap(({ id, rule, circular, base, suppresses, imported, language }) => {
      const own = saves.filter(({ draftId }) => draftId === id);
      const source = own.find((save) => save.language === language);
      // It was discarded between two of the queries.
      if (!source) return [];
      const others = languages.filter(
        (code) => code !== language && own.some((save) => save.language === code),
      );
      return {
        id,
        rule,
        title: source.title,
        savedAt: own[0].savedAt,
        savedBy: own[0].savedBy,
        circular: circular ?? undefined,
        languages: [language, ...others],
        suppresses,
        isNew: !base || base.suppressed,
        unverified: imported?.verified === false,
        outdated: latest.get(rule) !== base?.id,
      };
    })
    .sort((first, second) => compareRuleIds(first.rule, second.rule));
}

export async function readDraft({ database, actor }: Context, id: string): Promise<LoadedDraft> {
  demand(actor, "draft");
  return loadDraft(database, id);
}
