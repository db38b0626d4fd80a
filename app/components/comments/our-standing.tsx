import type { ReactNode } from "react";
import { submissionPath } from "@/app/paths";
import type { Wording } from "@/app/server/locale";
import { formatInstant } from "@/lib/messages/dates";
import type { OurSubmission } from "@/lib/services/submissions/our-submission";

interface Props {
  readonly ours: OurSubmission;
  readonly wording: Wording;
}

/** Has it been received, and is anything still unsent? */
export function OurStanding({ ours, wording: { locale, translate } }: Props): ReactNode {
  const { circular, submissions, cosigned, drafts } = ours;
  const last = submissions.at(0);
  const current = submissions.find(({ standing }) => standing === "current");
  const count = circular.stage === "decided" ? 0 : drafts.filter(({ sent }) => !sent).length;
  const signed = cosigned.filter(({ standing }) => standing === "current");
  const shown = [...new Set([current, last])].flatMap((each) => each ?? []);
  const settled = count === 0 && (last ? last === current : signed.length > 0);
  return (
    <div
      className={`notice stack tight ${settled ? "success" : count > 0 || last ? "caution" : ""}`}
    >
      {shown.map(({ receipt, standing, receivedAt, ruledTimely }) => (
        <p key={receipt}>
          {translate(
            ruledTimely && standing === "current" ? "ruling.ours" : "commenting.standing",
            { standing, time: formatInstant(receivedAt, locale) },
          )}{" "}
          <a href={submissionPath(circular.id, receipt)}>
            {translate("commenting.receipt", { receipt })}
          </a>
        </p>
      ))}
      {cosigned.map(({ receipt, administration: { name }, standing }) => (
        <p key={receipt}>
          <a href={submissionPath(circular.id, receipt)}>
            {translate("commenting.cosigned", { name })}
          </a>{" "}
          {standing !== "current" && (
            <span className="badge caution">{translate(`terms.standing.${standing}`)}</span>
          )}
        </p>
      ))}
      {!last && cosigned.length === 0 && <p>{translate("commenting.nothingYet")}</p>}
      {count > 0 && <strong>{translate("commenting.unsentCount", { count })}</strong>}
    </div>
  );
}
