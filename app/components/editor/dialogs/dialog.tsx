import type { Command, EditorState } from "prosemirror-state";
import { type KeyboardEvent, type ReactNode, useId, useLayoutEffect, useRef } from "react";
import { useTranslate } from "../../messages";
import type { Session } from "../session";
import styles from "./dialog.module.css";

export interface DialogProps {
  readonly session: Session;
  readonly state: EditorState;
}

interface Props {
  readonly session: Session;
  readonly title: string;
  /** What confirming does. Absent while what was typed cannot be used. */
  readonly command?: Command;
  readonly confirm?: string;
  readonly problem?: string;
  readonly children: ReactNode;
}

/** It holds no form and no named field, because the editor itself may stand in a form. */
export function Dialog({ session, title, command, confirm, problem, children }: Props): ReactNode {
  const translate = useTranslate();
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();

  useLayoutEffect(() => {
    dialog.current?.showModal();
    if (document.activeElement instanceof HTMLInputElement) document.activeElement.select();
  }, []);

  function leave(action?: Command): void {
    // The text cannot take the focus back while a modal dialog is open.
    dialog.current?.close();
    session.close();
    if (action) session.run(action);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { target, key, shiftKey, nativeEvent } = event;
    if (key !== "Enter" || nativeEvent.isComposing) return;
    if ((target as Element).matches(`button, [type="file"]${shiftKey ? ", textarea" : ""}`)) return;
    event.preventDefault();
    if (command) leave(command);
  }

  return (
    <dialog
      ref={dialog}
      className={styles.dialog}
      aria-labelledby={titleId}
      onKeyDown={onKeyDown}
      onCancel={() => leave()}
    >
      <h2 id={titleId}>{title}</h2>
      {children}
      <p role="status" className={styles.problem}>
        {problem}
      </p>
      <div className={styles.actions}>
        <button type="button" onClick={() => leave()}>
          {translate("editor.cancel")}
        </button>
        <button
          type="button"
          className={styles.confirm}
          disabled={!command}
          onClick={() => leave(command)}
        >
          {confirm ?? translate("editor.confirm")}
        </button>
      </div>
    </dialog>
  );
}
