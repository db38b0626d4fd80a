import type { ReactNode } from "react";
import { CorrectedBy } from "@/app/components/errata/errata-notes";
import { circularPath, revisionAnchor, rulePath, withQuery } from "@/app/paths";
import type { Wording } from "@/app/server/locale";
import type { VersionSummary } from "@/lib/services/rules/history";
import { versionName } from "./version-words";

interface Props {
  readonly rule: string;
  readonly history: readonly VersionSummary[];
  readonly shown?: number;
  readonly lang?: string;
  readonly wording: Wording;
}

export function History({ rule, history, shown, lang, wording }: Props): ReactNode {
  const { translate } = wording;
  return (
    <section className="card stack tight screen-only">
      <h2>{translate("rules.history")}</h2>
      <ol className="rows small">
        {history.toReversed().map((version) => {
          const { number, circular, decision } = version;
          const name = versionName(version, wording);
          return (
            <li key={number} className="stack tight">
              {number === shown ? (
                <strong aria-current="true">{name}</strong>
              ) : (
                <a href={rulePath(rule, { version: number, lang })}>{name}</a>
              )}
              {circular && (
                <p>
                  {decision
                    ? translate(`terms.outcome.${decision.outcome}`)
                    : translate("rules.reconstruction")}
                  {" · "}
                  <a href={`${circularPath(circular.id, { lang })}#${revisionAnchor(rule)}`}>
                    {circular.number}
                  </a>
                </p>
              )}
              {decision && (
                <details>
                  <summary>{translate("rules.boardReasons")}</summary>
                  <p className="typed muted" dir="auto">
                    {decision.reasons}
                  </p>
                </details>
              )}
              {version.erratumNumber && (
                <p>
                  <CorrectedBy number={version.erratumNumber} translate={translate} />
                </p>
              )}
              {number > history[0].number && (
                <a href={withQuery(`${rulePath(rule)}/compare`, { to: number, lang })}>
                  {translate("rules.whatChanged")}
                </a>
              )}
            </li>
          );
        })}
      </ol>
    </section>
  );
}
