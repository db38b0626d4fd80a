import { DecisionNotice } from "@/app/components/circular/decision-notice";
import { TypedText } from "@/app/components/comments/typed-text";
import { Corrections } from "@/app/components/errata/corrections";
import { ErrataNotes } from "@/app/components/errata/errata-notes";
import { ErratumSubject } from "@/app/components/errata/subject";
import { PageHeading } from "@/app/components/frame/page-heading";
import { definePage } from "@/app/server/define-page";
import { formatInstant } from "@/lib/messages/dates";
import { readErratum } from "@/lib/services/errata/read";

export default definePage<"number">(async ({ context, params, locale, translate }) => {
  const erratum = await readErratum(context, params.number);
  const { number, rules, facts, redlines, formerDecision, recordedBy, others } = erratum;
  const wording = { locale, translate };
  return (
    <div className="stack">
      <PageHeading
        above={<a href="/errata">{translate("errata.title")}</a>}
        title={translate("errata.name", { number })}
      >
        <ErratumSubject {...{ erratum, translate }} />
      </PageHeading>
      <ErrataNotes
        errata={others.filter((other) => other.number > number)}
        lead={translate("errata.later")}
        {...wording}
      />
      <article className="sheet stack">
        <h2>{translate("errata.reason")}</h2>
        <TypedText text={erratum.reason} />
        <p className="hint">
          {translate("errata.recorded", { time: formatInstant(erratum.recordedAt, locale) })}
          {recordedBy && (
            <>
              {" · "}
              <bdi>{recordedBy}</bdi>
            </>
          )}
        </p>
        <h2>{translate("errata.changed")}</h2>
        <Corrections {...{ facts, redlines }} {...wording} />
        {formerDecision && (
          <>
            <h2>{translate("errata.formerDecision")}</h2>
            <DecisionNotice rule={rules[0]} decision={formerDecision} {...wording} />
          </>
        )}
      </article>
      <ErrataNotes
        errata={others.filter((other) => other.number < number)}
        lead={translate("errata.earlierOnes")}
        {...wording}
      />
    </div>
  );
});
