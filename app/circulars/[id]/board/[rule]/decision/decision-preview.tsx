import type { ReactNode } from "react";
import { TypedText } from "@/app/components/comments/typed-text";
import { RedlineView } from "@/app/components/document/redline-view";
import { GatedSubmit } from "@/app/components/gate/gated-submit";
import { ProblemList } from "@/app/components/gate/problem-list";
import { showProblems } from "@/app/components/gate/show-problems";
import type { Wording } from "@/app/server/locale";
import { storedRedlineOf } from "@/lib/drafting/parsed";
import { formatDate } from "@/lib/messages/dates";
import { boardMembers } from "@/lib/procedure/outcomes";
import type { DecisionPlan } from "@/lib/services/board/plan-decision";
import { chooseText, type Language, languagesOf } from "@/lib/text/language";

interface Props extends Wording {
  readonly plan: DecisionPlan;
}

function listLanguages(languages: readonly Language[], { locale, translate }: Wording): string {
  const names = languages.map((language) => translate(`terms.language.${language}`));
  return new Intl.ListFormat(locale).format(names);
}

function Facts({ plan, ...wording }: Props): ReactNode {
  const { locale, translate } = wording;
  const { facts, adoption, dossier } = plan;
  const { outcome, votes, effectiveDate, meetingNumber, considered } = facts;
  const authors = new Map(dossier.comments.map((each) => [each.receipt, each.administration.name]));
  const fact = (name: string, value: ReactNode): ReactNode =>
    value && (
      <>
        <dt>{name}</dt>
        <dd>{value}</dd>
      </>
    );
  return (
    <dl className="facts">
      {fact(
        translate("board.outcome"),
        <span className={`badge ${outcome}`}>{translate(`terms.outcome.${outcome}`)}</span>,
      )}
      {fact(
        translate("board.decidedAt"),
        meetingNumber && translate("terms.meeting", { number: meetingNumber }),
      )}
      {fact(
        translate("board.taken"),
        votes === null
          ? translate("board.consensus")
          : translate("board.vote", { count: votes, members: boardMembers }),
      )}
      {fact(
        translate("board.effectiveDate"),
        effectiveDate && <strong>{formatDate(effectiveDate, locale)}</strong>,
      )}
      {fact(
        translate("adoption.languages"),
        adoption && !adoption.suppressed && listLanguages(languagesOf(adoption.texts), wording),
      )}
      {fact(translate("board.reasons"), <TypedText text={facts.reasons} />)}
      {fact(translate("board.considered"), considered.map((each) => authors.get(each)).join(", "))}
      {fact(translate("board.followUp"), facts.followUp && <TypedText text={facts.followUp} />)}
    </dl>
  );
}

/** What the decision does that its author may not expect. */
function cautionsOf({ notes, adoption, gaps, facts }: DecisionPlan, wording: Wording): string[] {
  const { translate } = wording;
  const cautions = notes.map(({ key, values }) => translate(key, values));
  if (!adoption) return cautions;
  const behind = languagesOf(gaps).filter((language) => !adoption.leftOut.includes(language));
  const about = (
    key: "adoption.leftOut" | "adoption.keptBehind",
    some: readonly Language[],
  ): string[] =>
    some.length > 0 ? [translate(key, { languages: listLanguages(some, wording) })] : [];
  return [
    ...(adoption.suppressed
      ? [translate("adoption.suppresses", { date: facts.effectiveDate! })]
      : []),
    ...cautions,
    ...about("adoption.leftOut", adoption.leftOut),
    ...about("adoption.keptBehind", behind),
  ];
}

/** The decision whole, as it will be recorded, and the button that records exactly that. */
export function DecisionPreview({ plan, ...wording }: Props): ReactNode {
  const { locale, translate } = wording;
  const { adoption, problems, dossier } = plan;
  const { rule } = dossier.revision;
  const texts = adoption?.texts ?? [];
  const first = adoption && chooseText(texts, locale);
  return (
    <>
      <div>
        <h2>{translate("adoption.previewTitle", { rule })}</h2>
        <p className="hint">{translate("adoption.previewLead")}</p>
      </div>
      <Facts {...{ plan, ...wording }} />
      {cautionsOf(plan, wording).map((caution) => (
        <p key={caution} className="notice caution">
          {caution}
        </p>
      ))}
      {!adoption && <p className="notice">{translate("adoption.changesNothing")}</p>}
      {[...new Set(first ? [first, ...texts] : [])].map(({ language, marked }, index) => (
        <details key={language} open={index === 0}>
          <summary>
            {translate("adoption.redline", { language: translate(`terms.language.${language}`) })}
          </summary>
          <div className="spaced">
            <RedlineView
              redline={storedRedlineOf(marked)}
              scope={`${rule}-${language}`}
              headingLevel={3}
              {...{ language, translate }}
            />
          </div>
        </details>
      ))}
      <ProblemList
        problems={showProblems(problems, translate, { circular: dossier.circular.id })}
      />
      <input type="hidden" name="reviewed" value={plan.fingerprint} />
      <GatedSubmit {...{ problems, translate }}>{translate("board.record")}</GatedSubmit>
    </>
  );
}
