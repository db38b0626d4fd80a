import type { ReactNode } from "react";
import { useTranslate } from "@/app/components/messages";
import { withQuery } from "@/app/paths";
import { addressInWords } from "@/lib/text/address-words";
import type { Finding } from "@/lib/text/checks/finding";
import type { DeskSession } from "./session";
import { useDesk } from "./use-desk";

/** Errors first. */
export function useFindings(session: DeskSession): Finding[] {
  const standing = useDesk(session, ({ desk }) => desk.standing);
  const inText = useDesk(session, ({ examined }) => examined?.analysis.findings) ?? [];
  const rank = ({ severity }: Finding): number => Number(severity !== "error");
  return [...standing, ...inText].sort((first, second) => rank(first) - rank(second));
}

interface Props {
  readonly rule: string;
  readonly findings: readonly Finding[];
  readonly goTo: (block: number) => void;
  readonly showReasons: () => void;
}

const aboutReasons = /reasons|unexplained/i;

export function Checks({ rule, findings, goTo, showReasons }: Props): ReactNode {
  const translate = useTranslate();
  if (findings.length === 0)
    return <p className="notice success">{translate("desk.noFindings")}</p>;
  return (
    <div className="stack">
      <p className="hint">{translate("desk.checksLead")}</p>
      <ul className="rows">
        {findings.map(({ severity, key, values, provision, block }, index) => {
          const place = provision && addressInWords(provision, translate);
          return (
            <li key={index}>
              <p className="actions">
                <span className={severity === "error" ? "badge error" : "badge caution"}>
                  {translate(`desk.${severity}`)}
                </span>
                {block === undefined ? (
                  place
                ) : (
                  <button type="button" className="link" onClick={() => goTo(block)}>
                    {place}
                  </button>
                )}
                {aboutReasons.test(key) && (
                  <button type="button" className="link" onClick={showReasons}>
                    {translate("desk.goToReasons")}
                  </button>
                )}
                {key === "drafts.twoDrafts" && (
                  <a href={withQuery("/drafts", { rule })}>{translate("desk.seeDrafts")}</a>
                )}
              </p>
              <p>{translate(key, values)}</p>
            </li>
          );
        })}
      </ul>
    </div>
  );
}
