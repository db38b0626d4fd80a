"use client";

import { type ReactNode, useState, useSyncExternalStore } from "react";
import { useTranslate } from "@/app/components/messages";
import type { Language } from "@/lib/text/language";
import { Differences } from "../differences";
import { draftCopies } from "./session";

interface Props {
  readonly user: string;
  readonly draft: string;
  readonly language: Language;
  readonly locale: string;
}

const neverChanges = (): (() => void) => () => undefined;

/** What this browser still holds of a draft that was circulated before it could be saved. */
export function UnsavedTyping({ user, draft, language, locale }: Props): ReactNode {
  const translate = useTranslate();
  const isInBrowser = useSyncExternalStore(
    neverChanges,
    () => true,
    () => false,
  );
  const [copies] = useState(() => draftCopies(user, draft, language));
  const [, setDropped] = useState<string>();
  function drop(key: string): void {
    if (!window.confirm(translate("desk.forgetAsk"))) return;
    copies.drop(key);
    setDropped(key);
  }
  return (isInBrowser ? copies.others() : []).map(({ key, copy }) => (
    <section key={key} className="sheet stack">
      <p className="notice caution">
        {translate("desk.tooLate")}{" "}
        <button type="button" className="link" onClick={() => drop(key)}>
          {translate("desk.forget")}
        </button>
      </p>
      <Differences
        from={copy.saved.content}
        to={copy.content}
        {...{ language, locale, translate }}
      />
    </section>
  ));
}
