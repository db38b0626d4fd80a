import { LRUCache } from "lru-cache";
import { Refusal } from "../messages/refusal";
import { type Actor, may } from "../procedure/roles";
import { type Stage, stageOf } from "../procedure/stage";
import type { Transaction } from "../store/database";
import type { Prisma } from "../store/generated/client";
import { lock } from "../store/lock";
import { isSettled } from "./decision";
import { notReplaced } from "./erratum";
import { type Parsed, parseRow } from "./json";

export const circularQuery = {
  omit: { source: true, warnings: true },
  include: {
    meeting: true,
    texts: { select: { language: true, subject: true } },
    corrigenda: { orderBy: { sequence: "asc" } },
    revisions: {
      omit: { provisionIds: true, imported: true },
      include: { decisions: { where: notReplaced, orderBy: { sequence: "asc" } } },
      orderBy: [{ annex: "asc" }, { place: "asc" }],
    },
  },
} satisfies Prisma.CircularDefaultArgs;

type Row = Prisma.CircularGetPayload<typeof circularQuery>;

export type RevisionRow = Row["revisions"][number];

export type LoadedCircular = Parsed<Omit<Row, "revisions">> & {
  /** The deadline in force. */
  readonly deadline: Date;
  /** The deadline before any extension. */
  readonly firstDeadline: Date;
  readonly stage: Stage;
  /** The database's time when it was read. */
  readonly now: Date;
  /** For each Rule still proposed, its latest revision. */
  readonly revisions: readonly RevisionRow[];
  /** Those that a corrigendum replaced or withdrew. */
  readonly formerRevisions: readonly RevisionRow[];
};

/** `CCRR/25` and `ccrr-25` both name the circular `CCRR-25`. */
export function circularId(number: string): string {
  return number
    .trim()
    .toUpperCase()
    .replace(/[^A-Z0-9]+/g, "-");
}

export function circularLock(id: string): string {
  return `circular ${circularId(id)}`;
}

/** Applies its corrigenda to a circular as first published. */
export function asItStands(row: Row, at: Date): LoadedCircular {
  const standing = new Map<string, RevisionRow>();
  for (const corrigendum of [undefined, ...row.corrigenda]) {
    for (const rule of corrigendum?.withdrawnRules ?? []) standing.delete(rule);
    for (const revision of row.revisions) {
      if (revision.corrigendumId === (corrigendum?.id ?? null))
        standing.set(revision.rule, revision);
    }
  }
  const stands = (revision: RevisionRow): boolean => standing.get(revision.rule) === revision;
  // A deferral is of the Rule's draft, and outlasts a corrigendum to it.
  const decisionsOn = (rule: string): RevisionRow["decisions"] =>
    row.revisions
      .flatMap((revision) => (revision.rule === rule ? revision.decisions : []))
      .sort((one, other) => one.sequence - other.sequence || +one.decidedAt - +other.decidedAt);
  const revisions = row.revisions
    .filter(stands)
    .map((revision) => ({ ...revision, decisions: decisionsOn(revision.rule) }));
  const deadline = row.corrigenda.findLast((each) => each.deadline)?.deadline ?? row.deadline;
  const undecided = revisions.filter((revision) => !isSettled(revision)).length;
  return {
    ...parseRow(row),
    deadline,
    firstDeadline: row.deadline,
    stage: stageOf({ published: row.publishedAt !== null, deadline, undecided }, at),
    now: at,
    revisions,
    formerRevisions: row.revisions.filter((revision) => !stands(revision)),
  };
}

const rows = new LRUCache<string, Row>({ max: 200 });

/**
 * A published circular changes only by gaining revisions, corrigenda and decisions, so their ids
 * name its state on every server. One query then stands in for seven.
 */
async function rowOf(
  database: Transaction,
  id: string,
): Promise<{ row: Row | null; at: Date } | undefined> {
  const [found] = await database.$queryRaw<{ at: Date; state: string | null }[]>`
    SELECT date_trunc('milliseconds', now()) AS at, CASE WHEN "publishedAt" IS NOT NULL THEN concat_ws(' ',
      id, "publishedAt", date, deadline, (SELECT meeting::text FROM "Meeting" meeting WHERE number = "meetingNumber"),
      ARRAY(SELECT id || coalesce(deadline::text, '') FROM "Corrigendum" WHERE "circularId" = ${id} ORDER BY 1),
      ARRAY(SELECT concat(revision.id, decision.id) FROM "Revision" revision
        LEFT JOIN "Decision" decision ON "revisionId" = revision.id WHERE "circularId" = ${id} ORDER BY 1)) END AS state
    FROM "Circular" WHERE id = ${id}`;
  if (!found) return undefined;
  const { at, state } = found;
  const row =
    (state && rows.get(state)) ||
    (await database.circular.findUnique({ where: { id }, ...circularQuery }));
  if (state && row) rows.set(state, row);
  return { row, at };
}

/** To all but BR staff, an unpublished circular does not exist. */
export async function loadCircular(
  database: Transaction,
  actor: Actor,
  id: string,
): Promise<LoadedCircular> {
  const found = await rowOf(database, circularId(id));
  if (!found?.row || (!found.row.publishedAt && !may(actor, "draft"))) {
    throw new Refusal("not-found", "circulars.unknown", { circular: id });
  }
  return asItStands(found.row, found.at);
}

/** Holds off every other change to a circular, and the submissions and decisions on it. */
export async function lockCircular(
  transaction: Transaction,
  actor: Actor,
  id: string,
): Promise<LoadedCircular> {
  await lock(transaction, circularLock(id));
  return loadCircular(transaction, actor, id);
}

/** Locks a circular that is still being prepared. */
export async function circularToChange(
  transaction: Transaction,
  actor: Actor,
  id: string,
): Promise<LoadedCircular> {
  const circular = await lockCircular(transaction, actor, id);
  if (circular.publishedAt) {
    throw new Refusal("conflict", "circulars.alreadyPublished", { circular: circular.number });
  }
  return circular;
}

/** For those that stand, and for the former ones too. */
export function rulesByRevision({
  revisions,
  formerRevisions,
}: LoadedCircular): Map<string, string> {
  return new Map([...revisions, ...formerRevisions].map(({ id, rule }) => [id, rule]));
}

export function revisionOfRule(
  circular: LoadedCircular,
  rule: string,
  field = "rule",
): RevisionRow {
  const wanted = rule.trim().toUpperCase();
  const revision = circular.revisions.find((each) => each.rule.toUpperCase() === wanted);
  if (revision) return revision;
  const rules = circular.revisions.map((each) => each.rule).join(", ");
  throw new Refusal(
    "invalid",
    "circulars.ruleNotIn",
    { rule, circular: circular.number, rules },
    field,
  );
}
