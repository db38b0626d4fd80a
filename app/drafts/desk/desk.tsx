"use client";

import { type ReactNode, useEffect, useState } from "react";
import { sendTo } from "@/app/components/autosave/send";
import { useTranslate } from "@/app/components/messages";
import { draftPath } from "@/app/paths";
import type { Desk as DeskData } from "@/lib/services/drafts/desk";
import styles from "./desk.module.css";
import { Languages } from "./languages";
import { Notices, SaveStatus } from "./notices";
import { DeskSession } from "./session";
import { SideBySide } from "./side-by-side";
import { watchDesk } from "./watch-desk";
import { WordUpload } from "./word-upload";
import { Workbench } from "./workbench";

interface Props {
  readonly desk: DeskData;
  readonly user: string;
  readonly locale: string;
  /** The provision to open at. */
  readonly at?: string;
  /** Beside the languages. */
  readonly children: ReactNode;
}

const views = ["sideBySide", "wholeText"] as const;

export function DeskScreen({ desk, user, locale, at, children }: Props): ReactNode {
  const translate = useTranslate();
  const { source } = desk.baseline;
  const [session] = useState(
    () => new DeskSession(desk, user, sendTo(`${draftPath(desk.id)}/exchange`)),
  );
  const [view, setView] = useState<(typeof views)[number]>(source ? "sideBySide" : "wholeText");
  const [showsWord, showWord] = useState(false);
  useEffect(() => watchDesk(session), [session]);
  // The server renders the page again after one of its forms, which may have changed the checks.
  const [first] = useState(desk);
  useEffect(() => {
    if (desk !== first) void session.sync();
  }, [session, desk, first]);

  return (
    <div className={styles.desk}>
      <div className={styles.bar}>
        <Languages session={session} />
        {children}
        <button
          type="button"
          className="button small"
          aria-expanded={showsWord}
          onClick={() => showWord(!showsWord)}
        >
          {translate("desk.word.open")}
        </button>
        {source && (
          <div className="tabs" role="group" aria-label={translate("desk.view")}>
            {views.map((name) => (
              <button
                key={name}
                type="button"
                aria-pressed={name === view}
                onClick={() => setView(name)}
              >
                {translate(`desk.${name}`)}
              </button>
            ))}
          </div>
        )}
        <SaveStatus session={session} />
      </div>
      <div className="stack" data-desk>
        <Notices session={session} locale={locale} />
        {showsWord && <WordUpload session={session} close={() => showWord(false)} />}
        {view === "sideBySide" ? (
          <SideBySide {...{ session, at }} />
        ) : (
          <Workbench {...{ session, at }} />
        )}
      </div>
    </div>
  );
}
