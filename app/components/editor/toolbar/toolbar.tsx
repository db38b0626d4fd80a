import { FileCode, Table, Type } from "lucide-react";
import { isInTable } from "prosemirror-tables";
import { type KeyboardEvent, type ReactNode, useLayoutEffect, useRef } from "react";
import { labelOf } from "@/lib/text/label";
import { useTranslate } from "../../messages";
import { blockStyleOf } from "../commands/format";
import { toTree } from "../model/to-tree";
import type { Session, Snapshot } from "../session";
import { moveFocus } from "./arrow-keys";
import { Menu } from "./menu";
import { ToolButton } from "./tool-button";
import styles from "./toolbar.module.css";
import * as tools from "./tools";

interface Props {
  readonly session: Session;
  readonly snapshot: Snapshot;
  readonly label: string;
  readonly compact?: boolean;
}

/** The toolbar is one stop for Tab: the tool last used, or else the first. */
function keepOneTabStop(toolbar: HTMLElement, used?: Element): void {
  const buttons = [...toolbar.querySelectorAll<HTMLElement>("[data-tool]")];
  const stop =
    buttons.find((button) => button === used) ??
    buttons.find((button) => button.getAttribute("tabindex") === "0") ??
    buttons[0];
  for (const button of buttons) button.tabIndex = button === stop ? 0 : -1;
}

export function Toolbar({ session, snapshot, label, compact }: Props): ReactNode {
  const translate = useTranslate();
  const toolbar = useRef<HTMLDivElement>(null);
  const { state, showsSource, refusal } = snapshot;
  const shared = { session, state, disabled: showsSource };
  const blockStyle = tools.blockStyleTool(blockStyleOf(state));
  const inTable = isInTable(state);
  const hasProvisions = !compact || toTree(state.doc).blocks.some(labelOf);

  useLayoutEffect(() => {
    session.attachToolbar(toolbar.current);
    if (toolbar.current) keepOneTabStop(toolbar.current);
  }, [session, inTable, hasProvisions, compact]);

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const arrows = ["ArrowLeft", "ArrowRight"];
    if (getComputedStyle(event.currentTarget).direction === "rtl") arrows.reverse();
    moveFocus(event, "[data-tool]", arrows);
    if (event.key === "Escape") session.close();
  }

  const buttons = (list: readonly tools.Tool[]): ReactNode =>
    list.map((tool) => <ToolButton key={tool.key} tool={tool} {...shared} />);
  const formatGroups = compact
    ? [tools.rarerStyleTools, tools.indentTools, ...tools.moreTools, tools.blockStyleTools]
    : tools.moreTools;

  return (
    <div
      ref={toolbar}
      role="toolbar"
      aria-label={translate("editor.toolbar", { label })}
      className={styles.toolbar}
      onKeyDown={onKeyDown}
      onFocus={(event) => keepOneTabStop(event.currentTarget, event.target)}
      // A click on a tool leaves the selection in the text.
      onMouseDown={(event) => event.preventDefault()}
    >
      <div className={styles.group}>{buttons(tools.historyTools)}</div>
      {!compact && (
        <div className={styles.group}>
          <Menu
            name={translate(blockStyle.key, blockStyle.values)}
            groups={() => [tools.blockStyleTools]}
            wide
            {...shared}
          />
        </div>
      )}
      <div className={styles.group}>
        {buttons(tools.styleTools)}
        {buttons(compact ? [tools.dashTool] : tools.rarerStyleTools)}
      </div>
      {!compact && (
        <div className={styles.group}>{buttons([tools.dashTool, ...tools.indentTools])}</div>
      )}
      <Menu name={translate("editor.format")} icon={Type} groups={() => formatGroups} {...shared} />
      <Menu name={translate("editor.insert")} groups={() => tools.insertTools} {...shared} />
      {hasProvisions && (
        <Menu
          name={translate("editor.provision")}
          groups={() => tools.provisionTools(state, session)}
          {...shared}
        />
      )}
      {(inTable || !compact) && (
        <Menu
          name={translate("editor.table")}
          icon={Table}
          groups={() => (inTable ? tools.tableTools : [[tools.newTableTool]])}
          {...shared}
        />
      )}
      <div className={styles.end}>
        {!compact && buttons([tools.findTool])}
        <button
          type="button"
          data-tool
          aria-label={translate("editor.source")}
          title={translate("editor.source")}
          aria-pressed={showsSource}
          aria-disabled={Boolean(refusal)}
          onClick={() => session.toggleSource()}
        >
          <FileCode size={17} aria-hidden />
        </button>
      </div>
    </div>
  );
}
