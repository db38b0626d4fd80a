import type { ReactNode } from "react";
import type { Wording } from "@/app/server/locale";
import { formatDate } from "@/lib/messages/dates";
import type { CoordinationCase } from "@/lib/methods/coordination/input";
import { coordinate, grounds, sevenYearLimit } from "@/lib/methods/coordination/modifications";
import { daysBetween } from "@/lib/procedure/calendar";
import styles from "../methods.module.css";

interface Moment {
  readonly date: string;
  readonly name: string;
  readonly kind: "date" | "coordinate" | "clear";
  readonly note?: string;
}

interface TimelineProps {
  readonly moments: readonly Moment[];
  /** The period that is shaded. */
  readonly period: readonly [string, string];
  readonly locale: string;
}

function Timeline({ moments, period: [from, to], locale }: TimelineProps): ReactNode {
  const sorted = moments.toSorted((first, second) => first.date.localeCompare(second.date));
  const length = daysBetween(sorted[0].date, sorted[sorted.length - 1].date) || 1;
  const share = (start: string, end: string): string =>
    `${(100 * daysBetween(start, end)) / length}%`;
  return (
    <ol className={styles.timeline}>
      {sorted.map(({ date, name, kind, note }, index) => (
        <li key={index}>
          <span>
            <strong>
              <bdi>{name}</bdi>
            </strong>{" "}
            · {formatDate(date, locale)}
            <span className="hint">{note}</span>
          </span>
          <span className={styles.track} aria-hidden>
            <span
              className={styles.span}
              style={{ insetInlineStart: share(sorted[0].date, from), inlineSize: share(from, to) }}
            />
            <span
              className={styles.dot}
              data-kind={kind}
              style={{ insetInlineStart: share(sorted[0].date, date) }}
            />
          </span>
        </li>
      ))}
    </ol>
  );
}

function Limit({
  firstReceipt,
  inUse,
  locale,
  translate,
}: Wording & { firstReceipt: string; inUse?: string }): ReactNode {
  const limit = sevenYearLimit(firstReceipt);
  const verdict = !inUse ? "open" : inUse <= limit ? "met" : "missed";
  const moments: Moment[] = [
    { date: firstReceipt, name: translate("methods.coordination.firstReceipt"), kind: "date" },
    ...(inUse
      ? [
          {
            date: inUse,
            name: translate("methods.coordination.inUse"),
            kind: "coordinate",
          } as const,
        ]
      : []),
    { date: limit, name: translate("methods.coordination.limit"), kind: "date" },
  ];
  return (
    <section className="card stack">
      <h2>{translate("methods.coordination.limit")}</h2>
      <p className={`notice ${verdict === "missed" ? "error" : "success"}`}>
        {translate(`methods.coordination.limit.${verdict}`, { date: formatDate(limit, locale) })}
      </p>
      <Timeline moments={moments} period={[firstReceipt, limit]} locale={locale} />
    </section>
  );
}

export function Result({
  given,
  locale,
  translate,
}: Wording & { readonly given: CoordinationCase }): ReactNode {
  const { d1 = "", received, networks, firstReceipt, inUse } = given;
  return (
    <>
      {coordinate(d1, received, networks).map((modification, index) => {
        const found = modification.grounds.map((ground) => ({ ground, ...grounds[ground] }));
        const names = networks
          .filter((_network, place) => found[place].coordinate)
          .map(({ name }) => name);
        const moments = networks.map(({ name, date }, place): Moment => {
          const { ground, coordinate: needed, paragraph } = found[place];
          return {
            name,
            date,
            kind: needed ? "coordinate" : "clear",
            note: translate(`methods.coordination.ground.${ground}`, { paragraph }),
          };
        });
        const dates: Moment[] = [
          { date: d1, name: "D1", kind: "date" },
          { date: modification.received, name: "D2", kind: "date" },
        ];
        return (
          <section key={index} className="card stack">
            <h2>{translate("methods.coordination.modification", { number: index + 1 })}</h2>
            <div className="notice">
              <p>
                {names.length > 0
                  ? translate("methods.coordination.with", { names: names.join(", ") })
                  : translate("methods.coordination.withNone")}
              </p>
              <p>
                {translate(
                  modification.moved ? "methods.coordination.moved" : "methods.coordination.kept",
                  {
                    date: formatDate(modification.date, locale),
                    paragraph: modification.paragraph,
                  },
                )}
              </p>
            </div>
            <Timeline
              moments={[...dates, ...moments]}
              period={[d1, modification.received]}
              locale={locale}
            />
            <p className="hint">{translate("methods.coordination.assumed")}</p>
          </section>
        );
      })}
      {firstReceipt && <Limit {...{ firstReceipt, inUse, locale, translate }} />}
    </>
  );
}
