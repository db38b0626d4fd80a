import { ChevronDown, type LucideIcon } from "lucide-react";
import type { EditorState } from "prosemirror-state";
import { type KeyboardEvent, type ReactNode, useLayoutEffect, useRef, useState } from "react";
import type { Session } from "../session";
import { moveFocus } from "./arrow-keys";
import { ToolButton } from "./tool-button";
import styles from "./toolbar.module.css";
import type { Tool } from "./tools";

interface Props {
  readonly name: string;
  /** Called only while the menu is open. */
  readonly groups: () => readonly (readonly Tool[])[];
  readonly session: Session;
  readonly state: EditorState;
  readonly disabled?: boolean;
  /** Shown in place of the name. */
  readonly icon?: LucideIcon;
  readonly wide?: boolean;
}

/** The room that a menu leaves to the edge of the window, in pixels. */
const gutter = 8;

export function Menu({
  name,
  groups,
  session,
  state,
  disabled,
  icon: Icon,
  wide,
}: Props): ReactNode {
  const [open, setOpen] = useState(false);
  const button = useRef<HTMLButtonElement>(null);
  const list = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    if (!open || !list.current) return;
    const { left, right } = list.current.getBoundingClientRect();
    const overflow = Math.min(document.documentElement.clientWidth - gutter - right, 0);
    list.current.style.translate = `${Math.max(overflow, gutter - left)}px`;
    list.current.querySelector("button")?.focus({ preventScroll: true });
  }, [open]);

  function onListKey(event: KeyboardEvent<HTMLElement>): void {
    moveFocus(event, "button", ["ArrowUp", "ArrowDown"]);
    if (event.key !== "Escape") return;
    event.preventDefault();
    event.stopPropagation();
    button.current?.focus();
  }

  return (
    <div className={styles.menu}>
      <button
        ref={button}
        type="button"
        data-tool
        className={wide ? styles.wide : undefined}
        aria-label={Icon && name}
        title={Icon && name}
        aria-haspopup="menu"
        aria-expanded={open}
        aria-disabled={disabled}
        onClick={() => {
          if (open) button.current?.focus();
          setOpen(!open && !disabled);
        }}
        onKeyDown={(event) => {
          if (event.key !== "ArrowDown" || disabled) return;
          event.preventDefault();
          setOpen(true);
        }}
      >
        {Icon ? <Icon size={17} aria-hidden /> : name}
        <ChevronDown size={Icon ? 9 : 13} aria-hidden />
      </button>
      {open && (
        <div
          ref={list}
          role="menu"
          aria-label={name}
          onKeyDown={onListKey}
          onBlur={(event) => setOpen(event.currentTarget.contains(event.relatedTarget))}
        >
          {groups().map((tools, group) => (
            <div role="group" key={group}>
              {tools.map((tool, place) => (
                <ToolButton key={place} tool={tool} session={session} state={state} inMenu />
              ))}
            </div>
          ))}
        </div>
      )}
    </div>
  );
}
