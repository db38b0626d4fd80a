import { demand, demandAdministration } from "../../procedure/roles";
import { isLate } from "../../procedure/timetable";
import { type Administration, namedIn } from "../../records/administration";
import { loadCircular } from "../../records/circular";
import type { Language } from "../../text/language";
import { type Context, transact, type Work } from "../context";
import { lockSubmissions } from "./receive";

/** A submission that reached the server, which then failed to take it. */
export interface FailedArrival {
  readonly administration: Administration;
  readonly arrivedAt: Date;
  readonly late: boolean;
  readonly sentBy: string;
  /** The administration's next submission, which is presumably the same one sent again. */
  readonly followedBy?: { readonly receipt: string; readonly receivedAt: Date };
}

export async function addFailedArrival(
  { transaction, actor, record }: Work,
  arrival: { circularId: string; administrationSymbol: string; arrivedAt: Date },
): Promise<void> {
  const { circularId, administrationSymbol: administration, arrivedAt } = arrival;
  const data = { ...arrival, sentBy: actor.name };
  const { count } = await transaction.failedArrival.createMany({ data, skipDuplicates: true });
  if (count > 0)
    record({
      action: "submission.fail",
      subject: circularId,
      details: { administration, arrivedAt },
    });
}

export async function recordFailedArrival(
  context: Context,
  id: string,
  arrivedAt: Date,
): Promise<void> {
  const administrationSymbol = demandAdministration(context.actor, "submit");
  await transact(context, async (work) => {
    await lockSubmissions(work, id, administrationSymbol);
    const { id: circularId } = await loadCircular(work.transaction, work.actor, id);
    // It may have been committed, and only the answer lost.
    const where = { circularId, administrationSymbol, receivedAt: arrivedAt };
    if ((await work.transaction.submission.count({ where })) === 0)
      await addFailedArrival(work, { circularId, administrationSymbol, arrivedAt });
  });
}

/** In order of arrival, for BR staff: the evidence on which they may rule a late submission timely. */
export async function listFailedArrivals(
  { database, actor }: Context,
  id: string,
  names?: Language,
): Promise<FailedArrival[]> {
  demand(actor, "register");
  const { id: circularId, deadline } = await loadCircular(database, actor, id);
  const rows = await database.failedArrival.findMany({
    where: { circularId },
    include: { administration: true },
    orderBy: { arrivedAt: "asc" },
  });
  if (rows.length === 0) return [];
  const submissions = await database.submission.findMany({
    where: { circularId },
    select: { receipt: true, receivedAt: true, administrationSymbol: true },
    orderBy: { receivedAt: "asc" },
  });
  return rows.map(({ administration, arrivedAt, sentBy }) => ({
    administration: namedIn(names, administration),
    arrivedAt,
    late: isLate(arrivedAt, deadline),
    sentBy,
    followedBy: submissions.find(
      (each) => each.administrationSymbol === administration.symbol && each.receivedAt >= arrivedAt,
    ),
  }));
}
