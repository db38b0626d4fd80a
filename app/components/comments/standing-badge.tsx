import type { ReactNode } from "react";
import type { Translate } from "@/lib/messages/translator";
import type { SubmissionSummary } from "@/lib/records/submission";

interface Props {
  readonly submission: Pick<SubmissionSummary, "standing" | "ruledTimely">;
  readonly translate: Translate;
}

export function StandingBadge({
  submission: { standing, ruledTimely },
  translate,
}: Props): ReactNode {
  const isByRuling = ruledTimely && standing === "current";
  return (
    <span className={`badge ${standing}`}>
      {translate(isByRuling ? "ruling.badge" : `terms.standing.${standing}`)}
    </span>
  );
}
