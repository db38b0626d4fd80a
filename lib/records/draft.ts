import { Refusal } from "../messages/refusal";
import type { Transaction } from "../store/database";
import type { Draft, DraftSave } from "../store/generated/client";
import { lock, shareLock } from "../store/lock";
import type { Language } from "../text/language";
import { circularLock } from "./circular";
import { type Parsed, parseRow } from "./json";
import type { VersionWithTexts } from "./version";

export type LoadedSave = Parsed<DraftSave>;

export type LoadedDraft = Parsed<Draft> & {
  readonly base: VersionWithTexts | null;
  readonly circulated: boolean;
  /** The last save in each language, the draft's own language first. */
  readonly texts: readonly LoadedSave[];
};

export async function loadDraft(database: Transaction, id: string): Promise<LoadedDraft> {
  const draft = /^[\w-]+$/.test(id)
    ? await database.draft.findUnique({
        where: { id },
        include: { base: { include: { texts: true } }, revision: { select: { id: true } } },
      })
    : null;
  if (!draft) throw new Refusal("not-found", "drafts.unknown");
  const last = await database.draftSave.groupBy({
    by: "language",
    where: { draftId: id },
    _max: { number: true },
  });
  const saves = await database.draftSave.findMany({
    where: { draftId: id, number: { in: last.map(({ _max }) => _max.number ?? 0) } },
    orderBy: { language: "asc" },
  });
  const isSource = ({ language }: DraftSave): number => Number(language === draft.language);
  const { revision, base, ...rest } = parseRow(draft);
  return {
    ...rest,
    base: base && parseRow(base),
    circulated: revision !== null,
    texts: saves.sort((first, second) => isSource(second) - isSource(first)).map(parseRow),
  };
}

/** Locks a draft against other changes and against its circular's publication. */
export async function draftToChange(transaction: Transaction, id: string): Promise<LoadedDraft> {
  const { circularId } = await loadDraft(transaction, id);
  if (circularId) await shareLock(transaction, circularLock(circularId));
  await lock(transaction, `draft ${id}`);
  const draft = await loadDraft(transaction, id);
  if (draft.circulated) throw new Refusal("conflict", "drafts.circulated");
  return draft;
}

export async function loadSave(
  database: Transaction,
  draftId: string,
  number: number,
  language?: Language,
): Promise<LoadedSave> {
  const save = await database.draftSave.findFirst({ where: { draftId, number, language } });
  if (!save) throw new Refusal("not-found", "drafts.unknownSave", { number });
  return parseRow(save);
}

/** The drafts placed in a circular and not circulated yet, in the order of its annexes. */
export async function draftsIn(database: Transaction, circularId: string): Promise<LoadedDraft[]> {
  const rows = await database.draft.findMany({
    where: { circularId, revision: null },
    select: { id: true },
    orderBy: [{ annex: "asc" }, { place: "asc" }],
  });
  const drafts: LoadedDraft[] = [];
  for (const { id } of rows) drafts.push(await loadDraft(database, id));
  return drafts;
}
