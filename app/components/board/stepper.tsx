"use client";

import { type ReactNode, useEffect, useState } from "react";
import { Checkbox } from "../form/field";
import { shortcutLetter } from "../letter-of";
import { useTranslate } from "../messages";
import styles from "./board.module.css";

const changes = '.provision:not([data-marker="NOC"]), .provision:has(> .aside)';
const conflicts = "[data-conflict]";

const keys: Readonly<Partial<Record<string, [string, 1 | -1]>>> = {
  n: [changes, 1],
  p: [changes, -1],
  c: [conflicts, 1],
};

/** The place last stepped to stays marked, because pressing a button takes the focus from it. */
function step(selector: string, direction: 1 | -1): void {
  const stops = [...document.querySelectorAll<HTMLElement>(selector)];
  if (direction < 0) stops.reverse();
  const current = document.querySelector<HTMLElement>("[data-current]");
  const beyond =
    direction > 0 ? Node.DOCUMENT_POSITION_FOLLOWING : Node.DOCUMENT_POSITION_PRECEDING;
  const next =
    stops.find((stop) => current && current.compareDocumentPosition(stop) & beyond) ?? stops.at(0);
  if (!next) return;
  current?.removeAttribute("data-current");
  next.dataset.current = "";
  next.tabIndex = -1;
  next.focus({ preventScroll: true });
  next.scrollIntoView({ block: "start" });
}

export function Stepper({
  hasConflicts,
  children,
}: {
  readonly hasConflicts?: boolean;
  readonly children?: ReactNode;
}): ReactNode {
  const translate = useTranslate();
  // WCAG 2.1.4: shortcuts of one letter can be turned off.
  const [shortcuts, setShortcuts] = useState(true);
  useEffect(() => {
    function onKey(event: KeyboardEvent): void {
      const { target, ctrlKey, metaKey, altKey } = event;
      const typing =
        target instanceof Element && target.closest("input, textarea, select, [contenteditable]");
      const move = keys[shortcutLetter(event)];
      if (shortcuts && move && !typing && !ctrlKey && !metaKey && !altKey) step(...move);
    }
    document.addEventListener("keydown", onKey);
    return () => document.removeEventListener("keydown", onKey);
  }, [shortcuts]);

  const buttons = [
    { key: "p", label: translate("board.previousChange") },
    { key: "n", label: translate("board.nextChange") },
    ...(hasConflicts ? [{ key: "c", label: translate("board.nextConflict") }] : []),
  ];
  return (
    <div className={`actions screen-only ${styles.stepper}`}>
      {buttons.map(({ key, label }) => (
        <button
          key={key}
          type="button"
          className="button small"
          aria-keyshortcuts={key}
          onClick={() => step(...keys[key]!)}
        >
          {label} {shortcuts && <kbd aria-hidden>{key.toUpperCase()}</kbd>}
        </button>
      ))}
      <Checkbox
        label={translate("board.shortcuts")}
        checked={shortcuts}
        onChange={() => setShortcuts(!shortcuts)}
      />
      <span className={styles.end}>{children}</span>
    </div>
  );
}
