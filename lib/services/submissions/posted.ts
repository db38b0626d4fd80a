import { LRUCache } from "lru-cache";
import type { Position } from "../../procedure/positions";
import { isPosted, withStanding } from "../../procedure/standing";
import { loadCircular, type LoadedCircular } from "../../records/circular";
import { addressesById, frozenRevision } from "../../records/revision";
import { showComments, type ShownComment } from "../../records/shown-comments";
import { commentsIn, submissionsOn } from "../../records/submission";
import type { Transaction } from "../../store/database";
import type { Language } from "../../text/language";
import type { Context } from "../context";

/** How many comments take one position on one provision. */
export interface Tally {
  readonly rule: string;
  /** Null for the Rule as a whole, and for a provision that a corrigendum removed. */
  readonly provision: string | null;
  readonly position: Position;
  readonly late: boolean;
  readonly count: number;
}

export interface Posted {
  /** Those on record, whatever their standing. */
  readonly submissions: number;
  /** Of current and of late submissions. */
  readonly total: number;
  readonly tallies: readonly Tally[];
  /** Empty when there are too many to read beside the text. */
  readonly comments: readonly ShownComment[];
}

const mostBesideText = 48;

/** No more than standing needs. */
function arrivalsOn(
  database: Transaction,
  { id }: LoadedCircular,
): Promise<
  {
    receipt: string;
    administrationSymbol: string;
    number: number;
    receivedAt: Date;
    acts: { kind: string }[];
  }[]
> {
  return database.$queryRaw`
    SELECT receipt, "administrationSymbol", number, "receivedAt",
      (SELECT json_agg(json_build_object('kind', kind)) FROM "SubmissionAct" act WHERE act.receipt = sent.receipt) AS acts
    FROM "Submission" sent WHERE "circularId" = ${id}`;
}

type Group = Omit<Tally, "rule"> & { revisionId: string; provisionId: string | null };

type Counted = Omit<Posted, "comments">;

async function countComments(database: Transaction, circular: LoadedCircular): Promise<Counted> {
  const arrivals = withStanding(await arrivalsOn(database, circular), circular.deadline);
  const receipts = (standing: string): string[] =>
    arrivals.filter((each) => each.standing === standing).map(({ receipt }) => receipt);
  const groups = await database.$queryRaw<Group[]>`
    SELECT "revisionId", "provisionId", provision, position, receipt = ANY(${receipts("late")}::text[]) AS late, count(*)::int AS count
    FROM "Comment" WHERE receipt = ANY(${[...receipts("current"), ...receipts("late")]}::text[])
    GROUP BY 1, 2, 3, 4, 5`;
  const standing = new Map(circular.revisions.map((each) => [each.id, each.rule]));
  const former = new Map(circular.formerRevisions.map((each) => [each.id, each.rule]));
  const addresses = new Map<string, Map<string | null, string>>();
  for (const { id, rule } of former.size > 0 ? circular.revisions : []) {
    addresses.set(rule, addressesById(await frozenRevision(database, id)));
  }
  const tallies = groups.map(({ revisionId, provisionId, ...group }) => {
    const rule = standing.get(revisionId);
    if (rule) return { ...group, rule };
    const earlier = former.get(revisionId)!;
    return { ...group, rule: earlier, provision: addresses.get(earlier)?.get(provisionId) ?? null };
  });
  const total = tallies.reduce((sum, { count }) => sum + count, 0);
  return { submissions: arrivals.length, total, tallies };
}

const counts = new LRUCache<string, Counted>({ max: 50 });

/** Submissions and acts are only ever added, so their numbers tell whether a count still holds. */
async function countedOn(database: Transaction, circular: LoadedCircular): Promise<Counted> {
  const [recorded] = await database.$queryRaw<[object]>`
    SELECT count(act.number)::int AS acts, count(DISTINCT receipt)::int AS submissions
    FROM "Submission" LEFT JOIN "SubmissionAct" act USING (receipt) WHERE "circularId" = ${circular.id}`;
  const revisions = circular.revisions.map(({ id }) => id);
  const key = JSON.stringify([circular.id, circular.deadline, revisions, recorded]);
  const counted = counts.get(key) ?? (await countComments(database, circular));
  counts.set(key, counted);
  return counted;
}

/** What the public sees beside a circular. */
export async function postedOn(context: Context, id: string, names?: Language): Promise<Posted> {
  const { database, actor } = context;
  const circular = await loadCircular(database, actor, id);
  const counted = await countedOn(database, circular);
  const { total } = counted;
  if (total === 0 || total > mostBesideText) return { ...counted, comments: [] };
  const submissions = (await submissionsOn(database, circular, names)).filter(isPosted);
  const comments = await commentsIn(database, circular, submissions);
  return { ...counted, comments: await showComments(context, id, comments) };
}
