import type { ReactNode } from "react";
import type { Translate } from "@/lib/messages/translator";
import type { BureauResponse } from "@/lib/records/bureau-work";
import styles from "./comments.module.css";
import { TypedText } from "./typed-text";

interface Props {
  readonly response: BureauResponse;
  readonly translate: Translate;
}

export function BureauResponseView({
  response: { verdict, reasons },
  translate,
}: Props): ReactNode {
  return (
    <div className={styles.response}>
      <strong>
        {translate("comments.response", { verdict: translate(`terms.verdict.${verdict}`) })}
      </strong>
      {reasons && <TypedText text={reasons} />}
    </div>
  );
}
