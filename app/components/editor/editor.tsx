"use client";

import "prosemirror-view/style/prosemirror.css";
import "prosemirror-gapcursor/style/gapcursor.css";
import { X } from "lucide-react";
import {
  type ReactNode,
  useEffect,
  useId,
  useLayoutEffect,
  useRef,
  useState,
  useSyncExternalStore,
} from "react";
import { directionOf } from "@/lib/text/language";
import { useTranslate } from "../messages";
import { Dialogs } from "./dialogs/dialogs";
import styles from "./editor.module.css";
import page from "./page.module.css";
import type { EditorProps } from "./props";
import { Session } from "./session";
import { Toolbar } from "./toolbar/toolbar";

interface Props extends EditorProps {
  /** What was typed in the plain text area before this editor took its place. */
  readonly takeOver?: () => { readonly typed?: string; readonly focused: boolean } | undefined;
}

export function Editor(props: Props): ReactNode {
  const { value, language, label, compact, name, focusBlock, onChange, onCursor } = props;
  const translate = useTranslate();
  const [session] = useState(() => new Session(value));
  const [earlier] = useState(() => props.takeOver?.());
  const snapshot = useSyncExternalStore(session.subscribe, session.current, session.current);
  const { markdown, showsSource, refusal, notes } = snapshot;
  const place = useRef<HTMLDivElement>(null);
  const refusalId = useId();
  const dir = directionOf(language);

  // The page hands over a new translator each time the server renders it, in the same language.
  const [translateNodes] = useState(() => translate);
  useLayoutEffect(() => {
    if (!place.current) return;
    const role = { role: "textbox", "aria-multiline": "true", "aria-label": label };
    const attributes = { ...role, class: page.text, lang: language, dir };
    return session.mount(place.current, attributes, translateNodes);
  }, [session, label, language, dir, translateNodes]);
  useLayoutEffect(() => {
    function changed(text: string): void {
      onChange?.(text);
      // A command fires no event of its own, and the form round the editor must know of it.
      place.current?.dispatchEvent(new Event("input", { bubbles: true }));
    }
    session.listen({ onChange: changed, onCursor });
  }, [session, onChange, onCursor]);
  // A refused text is reported to nobody, so nobody else would ask.
  useEffect(() => {
    if (!refusal) return;
    const ask = (event: BeforeUnloadEvent): void => event.preventDefault();
    window.addEventListener("beforeunload", ask);
    return () => window.removeEventListener("beforeunload", ask);
  }, [refusal]);
  useLayoutEffect(() => session.receive(value), [session, value]);
  useEffect(() => {
    const given = session.current().markdown.replace(/\r\n?/g, "\n");
    if (earlier?.typed !== undefined && earlier.typed !== given) session.typeSource(earlier.typed);
    if (earlier?.focused) session.focusEnd();
  }, [session, earlier]);
  useEffect(() => {
    if (focusBlock) session.focusBlock(focusBlock.index);
  }, [session, focusBlock]);

  return (
    <div className={styles.editor} data-compact={compact ? "" : undefined}>
      <div className={styles.head}>
        <Toolbar session={session} snapshot={snapshot} compact={compact} label={label} />
        <Dialogs session={session} snapshot={snapshot} />
        <div role="status">
          {notes.length > 0 && (
            <div className={styles.notes}>
              <p>{notes.map((note) => translate(note.key, note.values)).join(" ")}</p>
              <button
                type="button"
                aria-label={translate("editor.close")}
                onClick={() => session.tell([])}
              >
                <X size={16} aria-hidden />
              </button>
            </div>
          )}
        </div>
        {refusal && (
          <p id={refusalId} role="alert" className={styles.refusal}>
            {translate(refusal.key, refusal.values)} {translate("editor.sourceKept")}
          </p>
        )}
      </div>
      <div ref={place} hidden={showsSource} />
      {showsSource && (
        <textarea
          className={styles.source}
          aria-label={translate("editor.sourceOf", { label })}
          aria-invalid={refusal ? true : undefined}
          aria-describedby={refusal && refusalId}
          lang={language}
          dir={dir}
          spellCheck={false}
          value={markdown}
          onChange={(event) => session.typeSource(event.target.value)}
        />
      )}
      {name !== undefined && <input type="hidden" name={name} value={markdown} />}
    </div>
  );
}
