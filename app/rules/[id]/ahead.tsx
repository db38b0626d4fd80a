import type { ReactNode } from "react";
import { circularPath, revisionAnchor, withQuery } from "@/app/paths";
import type { Wording } from "@/app/server/locale";
import { formatDate } from "@/lib/messages/dates";
import { changesAfter } from "@/lib/procedure/in-force";
import type { RuleText } from "@/lib/services/rules/read";
import type { Related } from "@/lib/services/rules/related";

interface Props {
  readonly text: RuleText;
  readonly related: Related;
  readonly lang?: string;
  readonly wording: Wording;
}

/** What is going to change in a Rule, and what is proposed to. */
export function Ahead({
  text: { rule, on, history },
  related,
  lang,
  wording: { locale, translate },
}: Props): ReactNode {
  const dates = changesAfter(history, on);
  if (dates.length + related.proposals.length === 0) return null;
  return (
    <div className="notice caution screen-only">
      {dates.map((date) => (
        <p key={date}>
          <strong>{translate("rulebook.changesOn", { date: formatDate(date, locale) })}</strong>{" "}
          <a href={withQuery("/rules/changes", { rule, from: on, to: date, lang })}>
            {translate("rulebook.seeChanges")}
          </a>
        </p>
      ))}
      {related.proposals.map(({ id, number }) => (
        <p key={id}>
          <a href={`${circularPath(id, { lang })}#${revisionAnchor(rule)}`}>
            {translate("rulebook.proposed", { number })}
          </a>
        </p>
      ))}
    </div>
  );
}
