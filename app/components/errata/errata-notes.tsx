import type { ReactNode } from "react";
import { erratumPath } from "@/app/paths";
import type { Wording } from "@/app/server/locale";
import { formatDate } from "@/lib/messages/dates";
import type { Translate } from "@/lib/messages/translator";
import { errataOnMeeting, errataOnRule, type ErratumNote } from "@/lib/records/erratum";
import type { Context } from "@/lib/services/context";
import styles from "./errata.module.css";

/** Beside one entry: leads to the last erratum that corrected it, if one did. */
export function CorrectedBy({
  number,
  translate,
}: {
  readonly number?: number | null;
  readonly translate: Translate;
}): ReactNode {
  return number && <a href={erratumPath(number)}>{translate("errata.correctedBy", { number })}</a>;
}

interface Props extends Wording {
  readonly errata: readonly ErratumNote[];
  /** Said first. */
  readonly lead?: string;
}

/** On a page that errata concern: leads to each, and so to what the record said before. */
export function ErrataNotes({ errata, lead, locale, translate }: Props): ReactNode {
  if (errata.length === 0) return null;
  return (
    <div className="notice stack tight">
      {lead && <p>{lead}</p>}
      {errata.map(({ number, kind, reason, recordedAt }) => (
        <p key={number} className={styles.note}>
          <a href={erratumPath(number)}>
            {translate(`errata.note.${kind}`, { number, date: formatDate(recordedAt, locale) })}
          </a>{" "}
          <bdi>{reason}</bdi>
        </p>
      ))}
    </div>
  );
}

/** For a page that gives a meeting's dates. */
export async function MeetingErrata({
  context,
  meeting,
  ...wording
}: Wording & { readonly context: Context; readonly meeting?: number }): Promise<ReactNode> {
  return (
    meeting && (
      <ErrataNotes errata={await errataOnMeeting(context.database, meeting)} {...wording} />
    )
  );
}

/** For a page that gives a Rule's text or history. */
export async function RuleErrata({
  context,
  rule,
  ...wording
}: Wording & { readonly context: Context; readonly rule: string }): Promise<ReactNode> {
  return <ErrataNotes errata={await errataOnRule(context.database, rule)} {...wording} />;
}
