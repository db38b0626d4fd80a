import { isDeepStrictEqual } from "node:util";
import { readCircular } from "../../import/circular/read";
import type { CircularReading } from "../../import/circular/reading";
import { Refusal } from "../../messages/refusal";
import { demand } from "../../procedure/roles";
import { lock } from "../../store/lock";
import { type Context, transact, type Work } from "../context";
import { addDraft } from "../drafts/start";
import { addVersion, latestVersion, ruleLock } from "../rules/versions";
import type { Problem } from "./check";
import { circularId, circularLock } from "./circular";
import { addCircular } from "./create";
import { publish } from "./publish";
import { againstStore, type CircularFile } from "./understand";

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
  const rules = file.reading.revisions.map(({ rule }) => rule);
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
function substance({ warnings: _warnings, revisions, ...reading }: CircularReading): object {
  return { ...reading, revisions: revisions.map((revision) => ({ ...revision, line: 0 })) };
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
    const heldReading = held?.source ? substance(readCircular(held.source)) : undefined;
    if (held && !isDeepStrictEqual(heldReading, substance(file.reading))) {
      throw new Refusal("conflict", "circulars.import.another", { circular: held.number });
    }
    const reading = held ? file.reading : await store(work, file);
    const publishes = options.publish && !held?.publishedAt;
    const problems = publishes ? await publish(work, id, { alreadyIssued: true }) : [];
    return { id, reading, created: !held, problems };
  });
}
