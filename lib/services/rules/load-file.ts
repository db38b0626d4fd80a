import { type RuleInBook, withHeldIds } from "../../import/rulebook/held-ids";
import type { SplitRulebook } from "../../import/rulebook-file";
import { demand, may } from "../../procedure/roles";
import { bookLock, loadBook } from "../../records/book";
import { parseRow, type RuleOutcome } from "../../records/json";
import { now } from "../../store/clock";
import { lock } from "../../store/lock";
import { type Context, transact, type Work } from "../context";
import { type ChosenBook, chooseBook, type ChosenRule } from "./choose-rules";
import { loadVersions, type LoadedVersion } from "./import-rulebook";
import { addStructure, takesFront } from "./load-structure";

export interface LoadReport {
  readonly ruleOutcomes: readonly RuleOutcome[];
  readonly frontLeftOut: boolean;
}

/** The file with the ids under which the book already holds its Rules. */
export async function matchToBook(context: Context, file: SplitRulebook): Promise<SplitRulebook> {
  demand(context.actor, "draft");
  const { timelines } = await loadBook(context);
  const texts = await context.database.$queryRaw<RuleInBook[]>`
    SELECT rule, array_agg(DISTINCT language) AS languages
    FROM "Version" JOIN "VersionText" ON "versionId" = id GROUP BY rule`;
  const byRule = new Map(texts.map((held) => [held.rule, held]));
  return withHeldIds(
    file,
    timelines.flatMap(({ rule }) => byRule.get(rule) ?? []),
  );
}

async function addTags(
  { transaction }: Work,
  loadId: string,
  { tags }: ChosenRule,
  { version }: LoadedVersion,
): Promise<void> {
  if (!version || tags.length === 0) return;
  const { rule, number: versionNumber, provisionIds, texts } = version;
  const held = await transaction.loadedTag.findMany({ where: { rule, versionNumber } });
  const keyOf = (tag: { provisionId: string; marker: string; reference: string }): string =>
    `${tag.provisionId} ${tag.marker} ${tag.reference}`;
  const known = new Set(held.map(keyOf));
  const data = tags.flatMap(({ address = "", marker, reference, year }) => {
    const tag = { provisionId: provisionIds[address] ?? "", marker, reference };
    const isInText = texts.some(({ markdown }) => markdown.includes(`${marker} ${reference})`));
    if (isInText || known.has(keyOf(tag))) return [];
    known.add(keyOf(tag));
    return { ...tag, rule, versionNumber, year, loadId };
  });
  await transaction.loadedTag.createMany({ data });
}

/** Puts in a book's Rules, their tags, and what stands round them. */
export async function addBook(work: Work, book: ChosenBook): Promise<LoadReport> {
  const { transaction, actor, record } = work;
  await lock(transaction, bookLock);
  const frontLeftOut = !(await takesFront(transaction, book));
  const loaded = await loadVersions(
    work,
    book.rules.map(({ version }) => version),
  );
  const report = { ruleOutcomes: loaded.map(({ outcome }) => outcome), frontLeftOut };
  const { id } = await transaction.rulebookLoad.create({
    data: { ...report, loadedBy: actor.name },
  });
  for (const [at, rule] of book.rules.entries()) await addTags(work, id, rule, loaded[at]);
  const entries = book.entries.filter(({ kind }) => kind !== "front" || !frontLeftOut);
  await addStructure(transaction, id, { ...book, entries });
  record({ action: "rulebook.load", subject: id, details: { rules: loaded.length } });
  return report;
}

/** `choices` say what becomes of each piece, as for `chooseRules`. Match the file to the book first. */
export async function loadRulebookFile(
  context: Context,
  file: SplitRulebook,
  choices: unknown,
): Promise<LoadReport> {
  demand(context.actor, "draft");
  const book = chooseBook(file, choices);
  return transact(context, (work) => addBook(work, book));
}

const recentMilliseconds = 15 * 60_000;

/** What this person's load did, if they made one a moment ago. */
export async function recentLoad({ database, actor }: Context): Promise<LoadReport | undefined> {
  if (!may(actor, "draft")) return undefined;
  const since = new Date((await now(database)).getTime() - recentMilliseconds);
  const load = await database.rulebookLoad.findFirst({
    where: { loadedBy: actor.name, loadedAt: { gt: since } },
    orderBy: { loadedAt: "desc" },
  });
  return load ? parseRow(load) : undefined;
}
