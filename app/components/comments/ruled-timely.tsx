import type { ReactNode } from "react";
import type { Translate } from "@/lib/messages/translator";
import { ruledTimelyAmong, type SubmittedComment } from "@/lib/records/submission";

interface Props {
  readonly comments: readonly SubmittedComment[];
  readonly translate: Translate;
}

/** Says which of these comments are before the Board by a ruling, and why. */
export function RuledTimely({ comments, translate }: Props): ReactNode {
  return ruledTimelyAmong(comments).map(({ receipt, name, reason }) => (
    <p key={receipt} className="hint typed">
      {translate("ruling.of", { name })} <bdi>{reason}</bdi>
    </p>
  ));
}
