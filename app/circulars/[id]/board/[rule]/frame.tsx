import type { ReactNode } from "react";
import styles from "@/app/components/board/board.module.css";
import { LapsedNotice } from "@/app/components/board/lapsed-notice";
import { RuleLinks } from "@/app/components/board/rule-links";
import { Downloads } from "@/app/components/downloads";
import { PageHeading } from "@/app/components/frame/page-heading";
import { boardPath, circularPath, meetingPath, withQuery } from "@/app/paths";
import type { PageRequest } from "@/app/server/define-page";
import { may } from "@/lib/procedure/roles";
import type { Dossier } from "@/lib/records/dossier";

interface Props {
  readonly request: PageRequest<never>;
  readonly dossier: Dossier;
  readonly tab: "comments" | "final" | "decision";
  readonly actions?: ReactNode;
  readonly children: ReactNode;
}

/** The heading and tabs round the pages of one Rule's consolidated draft. */
export function BoardFrame({
  request: { context, query, locale, translate },
  dossier,
  tab,
  actions,
  children,
}: Props): ReactNode {
  const { circular, revision } = dossier;
  const decision = revision.decisions.at(-1);
  const meeting = decision?.meetingNumber ?? circular.meetingNumber;
  const path = boardPath(circular.id, revision.rule);
  const tabs = (["comments", "final", "decision"] as const).filter(
    (each) => each !== "decision" || (may(context.actor, "decide") && !query.projector),
  );
  const above = (
    <>
      {meeting && (
        <a href={meetingPath(meeting)}>{translate("terms.meeting", { number: meeting })}</a>
      )}
      <a href={`${circularPath(circular.id)}/board`}>{circular.number}</a>
    </>
  );
  return (
    <div className={`stack ${styles.review} ${query.projector ? styles.projector : ""}`}>
      <PageHeading
        above={above}
        title={translate("board.title", { rule: revision.rule })}
        actions={
          <>
            <RuleLinks
              {...{ dossier, query, translate }}
              tabPath={tab === "comments" ? "" : `/${tab}`}
            />
            {actions}
          </>
        }
        downloads={
          !query.projector && (
            <Downloads
              target={{ kind: "consolidated", circular: circular.id }}
              lang={query.lang ?? locale}
            />
          )
        }
      />
      <nav className="sections screen-only" aria-label={translate("circulars.consolidated")}>
        {tabs.map((each) => (
          <a
            key={each}
            href={withQuery(each === "comments" ? path : `${path}/${each}`, {
              lang: query.lang,
              projector: query.projector,
            })}
            aria-current={each === tab ? "page" : undefined}
          >
            {translate(`board.tab.${each}`)}
          </a>
        ))}
      </nav>
      {circular.stage === "open" && (
        <p className="notice caution">{translate("board.openNotice")}</p>
      )}
      {decision?.outcome === "deferred" && (
        <p className="notice">{translate("papers.forNextMeeting")}</p>
      )}
      <LapsedNotice {...{ context, dossier, translate }} />
      {children}
    </div>
  );
}

export function ProjectorLink({
  path,
  request: { query, translate },
}: {
  path: string;
  request: PageRequest<never>;
}): ReactNode {
  return (
    <a
      className="button"
      href={withQuery(path, { ...query, projector: query.projector ? null : 1 })}
    >
      {translate(query.projector ? "board.leaveProjector" : "board.projector")}
    </a>
  );
}
