import type { ReactNode } from "react";
import { circularPath, meetingPath, revisionAnchor, rulePath } from "@/app/paths";
import type { Translate } from "@/lib/messages/translator";
import type { ErratumSummary } from "@/lib/services/errata/read";

/** What an erratum corrects, as a link to the record as it now reads. */
export function ErratumSubject({
  erratum: { kind, rules, circularId, meetingNumber },
  translate,
}: {
  readonly erratum: ErratumSummary;
  readonly translate: Translate;
}): ReactNode {
  const [rule = ""] = rules;
  const paths = {
    decision: `${circularPath(circularId ?? "")}#${revisionAnchor(rule)}`,
    meeting: meetingPath(meetingNumber ?? 0),
    text: rulePath(rule),
  };
  return (
    <a href={paths[kind]}>
      {translate(`errata.subject.${kind}`, { rule, number: meetingNumber ?? 0 })}
    </a>
  );
}
