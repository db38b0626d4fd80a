import type { ReactNode } from "react";
import { submissionPath } from "@/app/paths";
import type { Wording } from "@/app/server/locale";
import { formatInstant } from "@/lib/messages/dates";
import { may } from "@/lib/procedure/roles";
import type { Context } from "@/lib/services/context";
import { listFailedArrivals } from "@/lib/services/submissions/failed-arrivals";

interface Props {
  readonly context: Context;
  readonly circular: string;
  /** Only the attempts that this submission followed. */
  readonly receipt?: string;
  readonly wording: Wording;
}

/** For BR staff: who reached the server and was not given a receipt. */
export async function FailedArrivals({
  context,
  circular,
  receipt,
  wording,
}: Props): Promise<ReactNode> {
  if (!may(context.actor, "register")) return null;
  const { locale, translate } = wording;
  const attempts = (await listFailedArrivals(context, circular, locale)).filter(
    ({ followedBy }) => !receipt || followedBy?.receipt === receipt,
  );
  if (attempts.length === 0) return null;
  const timeOf = (instant: Date): string => formatInstant(instant, locale, { seconds: true });
  return (
    <section className="card stack tight">
      <h2>{translate("arrivals.title")}</h2>
      <p className="muted">{translate("arrivals.meaning")}</p>
      <ul className="rows">
        {attempts.map(({ administration, arrivedAt, late, sentBy, followedBy }, index) => (
          <li key={index}>
            <p className="actions">
              <strong>{administration.name}</strong>
              <time dateTime={arrivedAt.toISOString()}>{timeOf(arrivedAt)}</time>
              <span className={`badge ${late ? "late" : "current"}`}>
                {translate(late ? "arrivals.afterDeadline" : "arrivals.inTime")}
              </span>
              <bdi className="muted small">{sentBy}</bdi>
            </p>
            {!followedBy && <p className="notice caution">{translate("arrivals.nothingSince")}</p>}
            {followedBy && !receipt && (
              <a className="small" href={submissionPath(circular, followedBy.receipt)}>
                {translate("arrivals.followedBy", {
                  receipt: followedBy.receipt,
                  time: timeOf(followedBy.receivedAt),
                })}
              </a>
            )}
          </li>
        ))}
      </ul>
    </section>
  );
}
