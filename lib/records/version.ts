import { type Actor, may } from "../procedure/roles";
import type { Transaction } from "../store/database";
import type { Prisma, Version, VersionText } from "../store/generated/client";
import { notReplaced } from "./erratum";
import { type Parsed, parseRow } from "./json";

export type VersionWithTexts = Parsed<Version> & { readonly texts: readonly VersionText[] };

/** A reconstruction shows what its circular says, so it stays private until that is published. */
export function visibleTo(actor: Actor): Prisma.VersionWhereInput {
  if (may(actor, "draft")) return notReplaced;
  return {
    ...notReplaced,
    OR: [
      { reconstructedFromId: null },
      { reconstructedFrom: { publishedAt: { not: null } } },
      { revisions: { some: {} } },
    ],
  };
}

/** The version most recently decided, even if it does not apply yet. Drafts start from it. */
export async function latestVersion(
  database: Transaction,
  rule: string,
): Promise<VersionWithTexts | null> {
  const row = await database.version.findFirst({
    where: { rule, ...notReplaced },
    orderBy: { number: "desc" },
    include: { texts: true },
  });
  return row && parseRow(row);
}

/** What a version says, whenever it applies. */
export interface RuleWording {
  readonly suppressed?: boolean;
  readonly texts: readonly Pick<VersionText, "language" | "title" | "markdown">[];
}

function wordingOf({ suppressed = false, texts }: RuleWording): string {
  const words = texts.map(({ language, title, markdown }) => [language, title, markdown]);
  return JSON.stringify([suppressed, words.sort()]);
}

export function readTheSame(one: RuleWording, other: RuleWording): boolean {
  return wordingOf(one) === wordingOf(other);
}

/** Whether a proposal's base is still the Rule's latest text. An erratum of its date leaves it so. */
export async function restsOnLatest(
  database: Transaction,
  { rule, baseId }: { readonly rule: string; readonly baseId: string | null },
): Promise<boolean> {
  const latest = await latestVersion(database, rule);
  if (!latest || !baseId || latest.id === baseId) return (latest?.id ?? null) === baseId;
  const base = await database.version.findFirst({
    where: { id: baseId, replaced: { isNot: null } },
    include: { texts: true },
  });
  return base !== null && readTheSame(parseRow(base), latest);
}

export function ruleLock(rule: string): string {
  return `rule ${rule}`;
}

/** The Rules whose latest version meets a condition, counting those decided by some time. */
export async function rulesWhoseLatest(
  database: Transaction,
  where: Prisma.VersionWhereInput,
  by?: Date,
): Promise<string[]> {
  const decided = { decidedAt: by && { lte: by }, ...notReplaced };
  const matching = await database.version.findMany({
    where: { ...where, ...decided },
    select: { rule: true, number: true },
  });
  const latest = await database.version.groupBy({
    by: "rule",
    where: { rule: { in: matching.map(({ rule }) => rule) }, ...decided },
    _max: { number: true },
  });
  const numbers = new Map(latest.map(({ rule, _max }) => [rule, _max.number]));
  return matching
    .filter(({ rule, number }) => numbers.get(rule) === number)
    .map(({ rule }) => rule);
}

export function suppressedRules(database: Transaction, by?: Date): Promise<string[]> {
  return rulesWhoseLatest(database, { suppressed: true }, by);
}

/** By provision id. */
export type ProvisionChanges = Parsed<Version>["changes"];
