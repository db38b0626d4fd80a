import type { ReactNode } from "react";
import type { Wording } from "@/app/server/locale";
import { storedRedlineOf } from "@/lib/drafting/parsed";
import { formatDate } from "@/lib/messages/dates";
import type { MessageKey } from "@/lib/messages/catalogue";
import { boardMembers, type Outcome } from "@/lib/procedure/outcomes";
import type { CorrectedFact, CorrectedText } from "@/lib/records/json";
import { resolveRedline } from "@/lib/redline/resolve";
import { TypedText } from "../comments/typed-text";
import { RedlineView } from "../document/redline-view";
import { CleanText } from "../document/rule-text";

const factNames: Record<CorrectedFact["name"], MessageKey> = {
  outcome: "board.outcome",
  effectiveDate: "board.effectiveDate",
  votes: "board.taken",
  reasons: "board.reasons",
  followUp: "board.followUp",
  start: "meetings.start",
  end: "meetings.end",
};

function factInWords(
  name: CorrectedFact["name"],
  value: CorrectedFact["before"],
  { locale, translate }: Wording,
): string {
  if (name === "votes") {
    if (value === null) return translate("board.consensus");
    return translate("board.vote", { count: value, members: boardMembers });
  }
  if (!value) return translate("meetings.followUp.none");
  if (name === "outcome") return translate(`terms.outcome.${value as Outcome}`);
  return name === "reasons" || name === "followUp" ? `${value}` : formatDate(`${value}`, locale);
}

type Row = readonly [name: string, before: string, after: string];

function BeforeAndAfter({
  rows,
  translate,
}: { rows: readonly Row[] } & Pick<Wording, "translate">): ReactNode {
  return (
    <table className="listing">
      <thead>
        <tr>
          <td />
          <th scope="col">{translate("errata.before")}</th>
          <th scope="col">{translate("errata.after")}</th>
        </tr>
      </thead>
      <tbody>
        {rows.map(([name, ...sides]) => (
          <tr key={name}>
            <th scope="row">{name}</th>
            {sides.map((text, side) => (
              <td key={side}>
                <TypedText text={text} />
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

function TextCorrection({
  text: { effect, rule, appliesFrom, language, title, marked },
  scope,
  locale,
  translate,
}: Wording & { readonly text: CorrectedText; readonly scope: string }): ReactNode {
  const redline = storedRedlineOf(marked);
  const former = resolveRedline(redline, "reject");
  const date = appliesFrom ? formatDate(appliesFrom, locale) : "undated";
  return (
    <section className="stack">
      <h3>
        {translate(`errata.effect.${effect}`, { rule, date })}{" "}
        <span className="badge">{translate(`terms.language.${language}`)}</span>
      </h3>
      {title.before !== title.after && (
        <BeforeAndAfter
          rows={[[translate("errata.ruleTitle"), title.before, title.after]]}
          translate={translate}
        />
      )}
      <RedlineView {...{ redline, language, scope, translate }} headingLevel={3} />
      {former.blocks.length > 0 && (
        <details>
          <summary>{translate("errata.formerText")}</summary>
          <CleanText
            tree={former}
            scope={`${scope}-former`}
            headingLevel={3}
            {...{ language, translate }}
          />
        </details>
      )}
    </section>
  );
}

interface Props extends Wording {
  readonly facts: readonly CorrectedFact[];
  readonly redlines: readonly CorrectedText[];
}

/** All that an erratum changes: the same in its preview and on its page. */
export function Corrections({ facts, redlines, ...wording }: Props): ReactNode {
  const { translate } = wording;
  const rows = facts.map(({ name, before, after }): Row => [
    translate(factNames[name]),
    factInWords(name, before, wording),
    factInWords(name, after, wording),
  ]);
  return (
    <>
      {rows.length > 0 && <BeforeAndAfter {...{ rows, translate }} />}
      {redlines.map((text, index) => (
        <TextCorrection key={index} text={text} scope={`text-${index + 1}`} {...wording} />
      ))}
    </>
  );
}
