import { Check } from "lucide-react";
import type { EditorState } from "prosemirror-state";
import type { ReactNode } from "react";
import { useTranslate } from "../../messages";
import type { Session } from "../session";
import styles from "./toolbar.module.css";
import type { Tool } from "./tools";

interface Props {
  readonly tool: Tool;
  readonly session: Session;
  readonly state: EditorState;
  readonly inMenu?: boolean;
  readonly disabled?: boolean;
}

export function ToolButton({ tool, session, state, inMenu, disabled }: Props): ReactNode {
  const translate = useTranslate();
  const { action, icon: Icon, shortcut } = tool;
  const name = translate(tool.key, tool.values);
  const available = !disabled && (typeof action === "string" || action(state));
  const on = tool.isOn?.(state);
  const icon = Icon && <Icon size={17} aria-hidden />;
  const shared = {
    // A disabled button would drop out of the arrow keys' round.
    "aria-disabled": !available,
    "aria-keyshortcuts": shortcut
      ?.replace("Ctrl", "Control")
      .replace("↑", "ArrowUp")
      .replace("↓", "ArrowDown"),
    onClick: (): void => {
      if (!available) return;
      if (typeof action === "string") session.open(action);
      else session.run(action);
    },
  };
  if (!inMenu) {
    const title = shortcut ? `${name} (${shortcut})` : name;
    return (
      <button type="button" data-tool aria-label={name} title={title} aria-pressed={on} {...shared}>
        {icon}
      </button>
    );
  }
  const role = on === undefined ? "menuitem" : "menuitemcheckbox";
  return (
    <button type="button" role={role} aria-checked={on} tabIndex={-1} {...shared}>
      <span className={styles.icon}>{on ? <Check size={17} aria-hidden /> : icon}</span>
      {name}
      {shortcut && <kbd aria-hidden>{shortcut}</kbd>}
    </button>
  );
}
