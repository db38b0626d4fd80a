import { ChevronDown, ChevronUp, X } from "lucide-react";
import type { Command } from "prosemirror-state";
import { type KeyboardEvent, type ReactNode, useEffect, useState } from "react";
import { useTranslate } from "../../messages";
import { currentMatch, findNext, matchesOf, replaceMatches, searchFor } from "../commands/find";
import type { DialogProps } from "./dialog";
import styles from "./dialog.module.css";

export function FindBar({ session, state }: DialogProps): ReactNode {
  const translate = useTranslate();
  const { from, to } = state.selection;
  const [text, setText] = useState(() => (to - from < 80 ? state.doc.textBetween(from, to) : ""));
  const [replacement, setReplacement] = useState("");
  const [matchCase, setMatchCase] = useState(false);
  const matches = matchesOf(state);
  const current = currentMatch(state);
  const run = (command: Command): void => session.run(command, { focus: false });

  useEffect(() => {
    session.run(searchFor({ text, matchCase }), { focus: false });
    return () => session.run(searchFor({ text: "", matchCase }), { focus: false });
  }, [session, text, matchCase]);

  function replaceOne(): void {
    if (current >= 0) run(replaceMatches([matches[current]], replacement));
    run(findNext(1));
  }

  function replaceAll(): void {
    run(replaceMatches(matches, replacement));
    session.tell([{ key: "editor.replaced", values: { count: matches.length } }]);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === "Escape") session.close();
    else if (event.key === "Enter" && event.target instanceof HTMLInputElement) {
      run(findNext(event.shiftKey ? -1 : 1));
    } else return;
    event.preventDefault();
  }

  const field = (name: string, value: string, set: (typed: string) => void): ReactNode => (
    <input
      dir="auto"
      aria-label={name}
      placeholder={name}
      autoFocus={set === setText}
      value={value}
      onChange={(event) => set(event.target.value)}
    />
  );
  const iconButton = (name: string, Icon: typeof X, onClick: () => void): ReactNode => (
    <button type="button" aria-label={name} title={name} onClick={onClick}>
      <Icon size={16} aria-hidden />
    </button>
  );
  return (
    <div
      role="search"
      aria-label={translate("editor.findAndReplace")}
      className={styles.find}
      onKeyDown={onKeyDown}
    >
      <div>
        {field(translate("editor.find"), text, setText)}
        {iconButton(translate("editor.previous"), ChevronUp, () => run(findNext(-1)))}
        {iconButton(translate("editor.next"), ChevronDown, () => run(findNext(1)))}
        <label className={styles.choice}>
          <input type="checkbox" checked={matchCase} onChange={() => setMatchCase(!matchCase)} />
          {translate("editor.matchCase")}
        </label>
        <span role="status">
          {text && translate("editor.matches", { count: matches.length, place: current + 1 })}
        </span>
        {iconButton(translate("editor.close"), X, session.close)}
      </div>
      <div>
        {field(translate("editor.replaceWith"), replacement, setReplacement)}
        <button type="button" onClick={replaceOne}>
          {translate("editor.replace")}
        </button>
        <button type="button" onClick={replaceAll}>
          {translate("editor.replaceAll")}
        </button>
      </div>
    </div>
  );
}
