import { type ReactNode, useCallback, useState } from "react";
import { LazyEditor } from "@/app/components/editor/lazy-editor";
import { Input } from "@/app/components/form/field";
import { useTranslate } from "@/app/components/messages";
import { treeOf } from "@/lib/drafting/parsed";
import { provisionsOf } from "@/lib/text/provisions";
import styles from "./desk.module.css";
import type { DeskSession } from "./session";
import { SidePanel } from "./side-panel";
import { useDesk } from "./use-desk";

interface Props {
  readonly session: DeskSession;
}

type Focus = { readonly index: number } | undefined;

export function TitleField({ session, label }: Props & { readonly label: string }): ReactNode {
  const title = useDesk(session, ({ content }) => content.title);
  return (
    <Input
      name="title"
      label={label}
      value={title}
      maxLength={500}
      dir="auto"
      lang={session.current().desk.baseline.language}
      onChange={(event) => session.edit({ title: event.target.value })}
    />
  );
}

function Text({
  session,
  ...cursor
}: Props & { focusBlock: Focus; onCursor: (index: number) => void }): ReactNode {
  const translate = useTranslate();
  const markdown = useDesk(session, ({ content }) => content.markdown);
  const suppresses = useDesk(session, ({ content }) => content.suppresses);
  const onChange = useCallback((typed: string) => session.edit({ markdown: typed }), [session]);
  if (suppresses) return <p className="empty">{translate("desk.suppressed")}</p>;
  const { language } = session.current().desk.baseline;
  return (
    <LazyEditor
      value={markdown}
      label={translate("desk.text")}
      {...{ language, onChange }}
      {...cursor}
    />
  );
}

/** The whole text in the editor, with its redline, reasons, dates and checks beside it. */
export function Workbench({ session, at }: Props & { readonly at?: string }): ReactNode {
  const translate = useTranslate();
  const [focusBlock, setFocusBlock] = useState<Focus>(() =>
    at
      ? provisionsOf(treeOf(session.current().content.markdown)).find(
          ({ address }) => address === at,
        )
      : undefined,
  );
  const [cursor, setCursor] = useState<number>();
  const goTo = useCallback((index: number) => setFocusBlock({ index }), []);
  return (
    <div className={styles.workbench}>
      <div className="stack">
        <TitleField session={session} label={translate("desk.title")} />
        <Text {...{ session, focusBlock }} onCursor={setCursor} />
      </div>
      <SidePanel {...{ session, cursor, goTo }} />
    </div>
  );
}
