import type { ReactNode } from "react";
import { ImportWarnings } from "@/app/components/circular/import-warnings";
import { Reasons } from "@/app/components/circular/reasons";
import { MarkerTag } from "@/app/components/document/marker-tag";
import { RedlineView } from "@/app/components/document/redline-view";
import { Submit } from "@/app/components/form/field";
import { UploadProgress } from "@/app/components/form/upload-form";
import { circularPath } from "@/app/paths";
import type { Wording } from "@/app/server/locale";
import type { CircularReading } from "@/lib/import/circular/reading";
import { formatDate, formatDateRange, formatInstant } from "@/lib/messages/dates";
import { circularId } from "@/lib/records/circular";
import type { Redline } from "@/lib/redline/redline";
import { addressInWords } from "@/lib/text/address-words";
import { languageNames } from "@/lib/text/language";

interface Props {
  readonly reading: CircularReading;
  readonly redlines: readonly Redline[];
  readonly exists: boolean;
  readonly wording: Wording;
}

function Revisions({
  reading: { revisions, language },
  redlines,
  wording: { locale, translate },
}: Omit<Props, "exists">): ReactNode {
  return (
    <ul className="rows">
      {revisions.map(({ rule, annex, marker, unchanged, effectiveDates, reasons }, index) => {
        const facts = [
          translate("terms.annex", { number: annex }),
          unchanged.length > 0 &&
            `NOC ${unchanged.map((address) => addressInWords(address, translate)).join(", ")}`,
          translate("circulars.reasonCount", { count: reasons.length }),
          effectiveDates.map((date) => formatDate(date, locale)).join(" / "),
        ];
        return (
          <li key={index}>
            <details>
              <summary>
                <MarkerTag marker={marker} translate={translate} />{" "}
                <strong>{translate("terms.rule", { rule })}</strong>{" "}
                <span className="muted small">{facts.filter(Boolean).join(" · ")}</span>
              </summary>
              <RedlineView
                redline={redlines[index]}
                scope={rule}
                headingLevel={2}
                {...{ language, translate }}
              />
              <Reasons {...{ reasons, language, translate }} />
            </details>
          </li>
        );
      })}
    </ul>
  );
}

/** What was understood of a file, before anything is stored. */
export function CircularPreview({ reading, redlines, exists, wording }: Props): ReactNode {
  const { locale, translate } = wording;
  const { number, meeting, warnings } = reading;
  return (
    <>
      <section className="card stack" aria-live="polite">
        <h2>{translate("terms.circular", { number })}</h2>
        <dl className="facts">
          <dt>{translate("circulars.subject")}</dt>
          <dd lang={reading.language}>{reading.subject}</dd>
          <dt>{translate("document.language")}</dt>
          <dd lang={reading.language}>{languageNames[reading.language]}</dd>
          <dt>{translate("circulars.issued")}</dt>
          <dd>{formatDate(reading.date, locale)}</dd>
          <dt>{translate("circulars.deadline")}</dt>
          <dd>{formatInstant(reading.deadline, locale)}</dd>
          {meeting && <dt>{translate("terms.meeting", { number: meeting.number })}</dt>}
          {meeting && <dd>{formatDateRange(meeting.start, meeting.end, locale)}</dd>}
        </dl>
        {exists ? (
          <p className="notice">
            <a href={circularPath(circularId(number))}>
              {translate("circulars.exists", { circular: number })}
            </a>
          </p>
        ) : (
          <p className="actions">
            <Submit name="confirmed">{translate("circulars.importConfirm")}</Submit>
            <span className="muted small">{translate("circulars.importNext")}</span>
            <UploadProgress />
          </p>
        )}
      </section>
      <section className="card stack">
        <h2>{translate("circulars.revisionCount", { count: reading.revisions.length })}</h2>
        <Revisions {...{ reading, redlines, wording }} />
      </section>
      {warnings.length > 0 && (
        <section className="card stack">
          <h2>{translate("circulars.warningCount", { count: warnings.length })}</h2>
          <ImportWarnings warnings={warnings} translate={translate} />
        </section>
      )}
    </>
  );
}
