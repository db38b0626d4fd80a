import { isDeepStrictEqual } from "node:util";
import type { Problem } from "../../drafting/problem";
import type { WordPlace } from "../../formats/printed-text";
import { type Compared, completed, type Held } from "../../import/circular/complete";
import type { CircularReading, Warning } from "../../import/circular/reading";
import { type CircularFile, readCircular } from "../../import/circular-file";
import { convert } from "../../jobs/convert";
import { Refusal } from "../../messages/refusal";
import { demand } from "../../procedure/roles";
import { circularId, circularLock } from "../../records/circular";
import { parseRow } from "../../records/json";
import { latestVersion, ruleLock } from "../../records/version";
import type { Transaction } from "../../store/database";
import { lock } from "../../store/lock";
import { type Context, transact, type Work } from "../context";
import { addDraft } from "../drafts/start";
import { addVersion } from "../rules/versions";
import { addCircular } from "./create";
import { storedIdsFor } from "./held-rules";
import { recordPublication } from "./publish";

export interface ImportOutcome {
  readonly id: string;
  readonly reading: CircularReading;
  /** False when the store already had this circular. */
  readonly created: boolean;
  /** What the checks found, when it was published too. */
  readonly problems: readonly Problem[];
}

async function store(work: Work, file: CircularFile): Promise<CircularReading> {
  const { transaction } = work;
  const rules = await storedIdsFor(transaction, file.reading);
  const twice = rules.find((rule, index) => rules.indexOf(rule) !== index);
  if (twice) {
    throw new Refusal("invalid", "circulars.ruleTwice", {
      rule: twice,
      circular: file.reading.number,
    });
  }
  for (const rule of rules.sort()) await lock(transaction, ruleLock(rule));
  const reading = await againstStore(transaction, file.reading, file.places);
  const { number, date, meeting, language, subject, letter } = reading;
  const id = await addCircular(work, {
    number,
    date,
    deadline: new Date(reading.deadline),
    meeting,
    texts: [{ language, subject, letter }],
    annexTitles: Object.fromEntries(reading.annexes.map((annex) => [annex.number, annex.title])),
    source: file.source,
    warnings: reading.warnings.map((warning) => ({ ...warning })),
  });
  for (const [place, revision] of reading.revisions.entries()) {
    const { rule, marker, unchanged, former, instructions = [] } = revision;
    let base = await latestVersion(transaction, rule);
    const title =
      base?.texts.find((text) => text.language === language)?.title || revision.title || "";
    if (!base && marker !== "ADD") {
      const texts = [{ language, title, markdown: former }];
      base = await addVersion(work, { rule, appliesFrom: null, reconstructedFromId: id, texts });
    }
    await addDraft(work, {
      rule,
      baseId: base?.id,
      texts: [{ language, title, markdown: revision.proposed, reasons: revision.reasons }],
      suppresses: marker === "SUP",
      effectiveDates: [...revision.effectiveDates],
      imported: { marker, unchanged, former, instructions, verified: false },
      circularId: id,
      annex: revision.annex,
      place,
    });
  }
  return reading;
}

/** The same circular saved another way has other lines, and says the same. */
function isSameCircular(stored: string | null, source: string): boolean {
  const substance = (markdown: string): object => {
    const { warnings: _warnings, revisions, ...reading } = readCircular(markdown);
    return { ...reading, revisions: revisions.map((revision) => ({ ...revision, line: 0 })) };
  };
  return stored === source || (!!stored && isDeepStrictEqual(substance(stored), substance(source)));
}

/** Stores a circular with a draft for each Rule. With `publish`, records it as already issued. */
export async function importCircular(
  context: Context,
  file: CircularFile,
  options: { readonly publish?: boolean } = {},
): Promise<ImportOutcome> {
  demand(context.actor, "draft");
  const id = circularId(file.reading.number);
  return transact(context, async (work) => {
    await lock(work.transaction, circularLock(id));
    const held = await work.transaction.circular.findUnique({ where: { id } });
    if (held && !isSameCircular(held.source, file.source)) {
      throw new Refusal("conflict", "circulars.import.another", { circular: held.number });
    }
    const reading = held ? file.reading : await store(work, file);
    const publishes = options.publish && !held?.publishedAt;
    const problems = publishes ? await recordPublication(work, id, { alreadyIssued: true }) : [];
    return { id, reading, created: !held, problems };
  });
}

export async function heldFor(database: Transaction, reading: CircularReading): Promise<Held> {
  const { language, meeting } = reading;
  const bases: Held["bases"][number][] = [];
  for (const rule of await storedIdsFor(database, reading)) {
    const base = await latestVersion(database, rule);
    const markdown = base?.texts.find((text) => text.language === language)?.markdown;
    bases.push(base ? { rule, suppressed: base.suppressed, markdown } : undefined);
  }
  const known =
    meeting && (await database.meeting.findUnique({ where: { number: meeting.number } }));
  return { bases, meeting: known ?? undefined };
}

/** The reading, completed from the Rules that the store has, with every disagreement as a warning. */
export async function againstStore(
  database: Transaction,
  reading: CircularReading,
  places?: readonly WordPlace[],
): Promise<CircularReading> {
  return completed(reading, await heldFor(database, reading), places);
}

/** What an import would store. It changes nothing. */
export async function previewImport(
  { database, actor }: Context,
  { source, reading, places }: CircularFile,
): Promise<CircularFile & Compared & { exists: boolean }> {
  demand(actor, "draft");
  const exists = (await database.circular.count({ where: { id: circularId(reading.number) } })) > 0;
  const held = exists ? undefined : await heldFor(database, reading);
  return { source, ...(await convert("preview", reading, held, places)), exists };
}

/** What the import of a circular found ambiguous. Empty for one written here. */
export async function importWarnings({ database, actor }: Context, id: string): Promise<Warning[]> {
  demand(actor, "draft");
  const circular = await database.circular.findUnique({
    where: { id: circularId(id) },
    select: { warnings: true },
  });
  return circular ? parseRow(circular).warnings : [];
}
