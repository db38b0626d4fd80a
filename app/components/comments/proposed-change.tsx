import type { ReactNode } from "react";
import type { Translate } from "@/lib/messages/translator";
import { type ProposedChange, redlineAgainst } from "@/lib/records/proposed-change";
import type { Redline } from "@/lib/redline/redline";
import { Prose } from "../document/prose";
import styles from "./comments.module.css";

interface Props {
  readonly change: ProposedChange;
  readonly rule: string;
  readonly translate: Translate;
}

/** An administration's text, against the Bureau's and against the text in force. */
export function ProposedChangeView({ change, rule, translate }: Props): ReactNode {
  const { text, entry } = change;
  const shown = ({ entries }: Redline): ReactNode => {
    // Of a whole Rule, only what differs.
    const blocks = entries
      .filter(({ marker }) => entry !== undefined || marker !== "NOC")
      .map(({ block }) => block);
    return (
      <Prose
        blocks={blocks}
        language={text.language}
        scope={rule}
        headingLevel={3}
        translate={translate}
      />
    );
  };
  const circulated = redlineAgainst(change, "circulated");
  const bureauChanged =
    (entry === undefined ? text.redline : text.redline.entries[entry]).marker !== "NOC";
  const inForce = bureauChanged ? redlineAgainst(change, "in-force") : undefined;
  return (
    <div className={styles.proposed}>
      {shown(circulated)}
      {circulated.marker === "NOC" && (
        <p className="hint">{translate("comments.sameAsCirculated")}</p>
      )}
      {inForce?.marker === "NOC" && <p className="hint">{translate("comments.sameAsInForce")}</p>}
      {inForce && inForce.marker !== "NOC" && (
        <details className="screen-only">
          <summary className="hint">{translate("comments.againstInForce")}</summary>
          {shown(inForce)}
        </details>
      )}
    </div>
  );
}
