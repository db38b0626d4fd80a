import type { ReactNode, SubmitEvent } from "react";
import { useTranslate } from "@/app/components/messages";
import { draftPath } from "@/app/paths";
import type { MergeChoice } from "@/lib/redline/merge/three-way";
import { ConflictChoice } from "../conflict-choice";
import styles from "./desk.module.css";
import type { DeskSession } from "./session";
import { useDesk } from "./use-desk";

interface Props {
  readonly session: DeskSession;
}

const disputeId = "choose";

/** Always in sight, so it says in a word what the notices explain. */
export function SaveStatus({ session }: Props): ReactNode {
  const translate = useTranslate();
  const status = useDesk(session, (state) => (state.dispute ? "disputed" : state.status));
  const isFine = status === "saved" || status === "saving";
  const words = translate(`desk.status.${status}`);
  return (
    <p className={styles.status} data-status={status}>
      {isFine ? words : <a href={status === "disputed" ? `#${disputeId}` : "#content"}>{words}</a>}
    </p>
  );
}

function Trouble({ session }: Props): ReactNode {
  const translate = useTranslate();
  const status = useDesk(session, (state) => state.status);
  const failure = useDesk(session, (state) => state.failure);
  const isKept = useDesk(session, (state) => state.isKept);
  if (status !== "offline" && status !== "refused") return null;
  return (
    <p className={status === "offline" ? "notice caution" : "notice error"} role="alert">
      {status === "offline" ? translate("desk.offline") : failure?.message}{" "}
      {translate(isKept ? "desk.kept" : "desk.notKept")}{" "}
      {status === "refused" && failure?.kind === "signed-out" && (
        <a href="/sign-in" target="_blank">
          {translate("frame.signInElsewhere")}
        </a>
      )}{" "}
      <button type="button" className="link" onClick={() => void session.sync()}>
        {translate("frame.tryAgain")}
      </button>
    </p>
  );
}

function Choices({ session, locale }: Props & { readonly locale: string }): ReactNode {
  const translate = useTranslate();
  const dispute = useDesk(session, (state) => state.dispute);
  const { language } = session.current().desk.baseline;
  if (!dispute) return null;
  const { conflicts, by, settle } = dispute;
  const names = by
    ? ([translate("desk.yours"), translate("desk.savedBy", { by })] as const)
    : ([translate("desk.onTheDesk"), translate("desk.comingIn")] as const);

  function submit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault();
    const choices = [...new FormData(event.currentTarget).values()] as MergeChoice[];
    event.currentTarget.reset();
    settle(choices);
  }

  return (
    <form id={disputeId} className={`card stack ${styles.dispute}`} onSubmit={submit}>
      <h2>{translate("desk.choose")}</h2>
      <p role="alert">{translate("desk.chooseLead", { count: conflicts.length })}</p>
      {conflicts.map((conflict, index) => (
        <ConflictChoice
          key={index}
          name={`choice-${index}`}
          {...{ conflict, names, language, locale, translate }}
        />
      ))}
      <p>
        <button className="button primary">{translate("desk.keepChosen")}</button>
      </p>
    </form>
  );
}

export function Notices({ session, locale }: Props & { readonly locale: string }): ReactNode {
  const translate = useTranslate();
  const news = useDesk(session, (state) => state.news);
  const { id, standing } = useDesk(session, (state) => state.desk);
  return (
    <>
      <Trouble session={session} />
      {standing.some(({ key }) => key === "drafts.baseChanged") && (
        <p className="notice caution">
          {translate("drafts.baseChanged")}{" "}
          <a href={`${draftPath(id)}/rebase`}>{translate("desk.rebase.see")}</a>
        </p>
      )}
      {news && (
        <p className="notice" role="status">
          {translate(`desk.${news.kind}`, { by: news.by })}{" "}
          <button type="button" className="link" onClick={() => session.dismissNews()}>
            {translate("editor.close")}
          </button>
        </p>
      )}
      <Choices session={session} locale={locale} />
    </>
  );
}
