import { type ReactNode, useDeferredValue, useEffect, useState } from "react";
import { Checkbox } from "@/app/components/form/field";
import { useTranslate } from "@/app/components/messages";
import { renderingOf } from "@/lib/drafting/content";
import { mergeText, preferring } from "@/lib/drafting/merge";
import { treeOf } from "@/lib/drafting/parsed";
import { type EditedProvision, provisionToEdit } from "@/lib/drafting/passage";
import { takeChanges } from "@/lib/drafting/take-changes";
import type { TranslationRow } from "@/lib/drafting/translation";
import { anchorOf } from "@/lib/formats/html/setting";
import type { DeskSession, DeskState } from "./session";
import { ReasonsRow, TitleRow } from "./translated-parts";
import { PassageEditor, SideBySideRow } from "./translation-row";
import styles from "./translation.module.css";
import { useDesk } from "./use-desk";

interface Props {
  readonly session: DeskSession;
  readonly at?: string;
}

interface Editing {
  readonly index: number;
  readonly passage: EditedProvision;
  /** The rows stay as they were until the provision is closed. */
  readonly examined: DeskState["examined"];
}

function needsWork({ missing, stale, findings }: TranslationRow): boolean {
  return missing || stale !== undefined || findings.length > 0;
}

/** A translation beside its source, provision by provision. */
export function SideBySide({ session, at }: Props): ReactNode {
  const translate = useTranslate();
  const live = useDeferredValue(useDesk(session, (state) => state.examined));
  const [editing, setEditing] = useState<Editing>();
  const [onlyWork, setOnlyWork] = useState(false);
  const examined = editing?.examined ?? live;
  // Until an edit has been compared, the rows' places in the text may be out of date.
  const isBusy = useDesk(
    session,
    ({ content }) => editing !== undefined || content.markdown !== live?.content.markdown,
  );
  const alignment = examined?.analysis.alignment;
  const source = examined?.baseline.source;
  const isReady = Boolean(alignment);
  useEffect(() => {
    if (at && isReady) document.getElementById(anchorOf(at))?.scrollIntoView({ block: "center" });
  }, [at, isReady]);
  if (!examined || !alignment || !source)
    return <p className="hint">{translate("desk.comparing")}</p>;

  const { rows, drift } = alignment;
  const { language } = examined.baseline;
  const { rendered = renderingOf(source.content), markdown: translation } = examined.content;
  const texts = { source: source.content.markdown, rendered: rendered.markdown, translation };
  const [originals, translated] = [treeOf(texts.source).blocks, treeOf(translation).blocks];
  const stale = rows.flatMap((row) => row.stale ?? []);

  function markUpToDate(entries: readonly number[]): void {
    const { rendered: now = rendered } = session.current().content;
    const marked = takeChanges(texts.rendered, texts.source, drift, new Set(entries));
    const markdown = preferring(
      "ours",
      mergeText({ base: texts.rendered, ours: marked, theirs: now.markdown }),
    );
    session.edit({ rendered: { ...now, markdown } });
  }

  function remove(index: number): void {
    if (!window.confirm(translate("desk.removeProvisionAsk"))) return;
    session.revise(translation, provisionToEdit(texts, rows, index).putBack(""));
    markUpToDate([rows[index].stale ?? []].flat());
  }

  const counts = {
    missing: rows.filter(({ missing }) => missing).length,
    stale: rows.filter((row) => !row.missing && row.stale !== undefined).length,
    differing: rows.filter((row) => row.stale === undefined && row.findings.length > 0).length,
  };
  return (
    <div className="stack">
      <div className="actions apart">
        <p role="status">
          {rows.some(needsWork)
            ? translate("desk.progress", counts)
            : translate("desk.allTranslated")}
        </p>
        <div className="actions">
          <Checkbox
            label={translate("desk.onlyWork")}
            checked={onlyWork}
            disabled={editing !== undefined}
            onChange={(event) => setOnlyWork(event.target.checked)}
          />
          {stale.length > 1 && (
            <button
              type="button"
              className="button small"
              disabled={isBusy}
              onClick={() => window.confirm(translate("desk.markAllAsk")) && markUpToDate(stale)}
            >
              {translate("desk.markAll")}
            </button>
          )}
        </div>
      </div>
      <div className={styles.table}>
        <div className={styles.head}>
          <p>{`${translate(`terms.language.${source.language}`)} (${translate("desk.source")})`}</p>
          <p>{translate(`terms.language.${language}`)}</p>
        </div>
        <TitleRow session={session} source={source} />
        <ReasonsRow session={session} source={source} />
        {rows.map((row, index) => {
          if (onlyWork && !needsWork(row)) return null;
          const change = row.stale === undefined ? undefined : drift.entries[row.stale].block;
          const mark = (): void => markUpToDate([row.stale ?? []].flat());
          return (
            <SideBySideRow
              key={index}
              {...{ row, language, isBusy, mark }}
              sourceLanguage={source.language}
              original={change ?? originals[row.source ?? -1]}
              translated={translated[row.translation ?? -1]}
              edit={() =>
                setEditing({ index, examined, passage: provisionToEdit(texts, rows, index) })
              }
              remove={() => remove(index)}
            >
              {editing?.index === index && (
                <PassageEditor
                  {...{ session, row, translation, mark }}
                  passage={editing.passage}
                  close={() => setEditing(undefined)}
                />
              )}
            </SideBySideRow>
          );
        })}
      </div>
    </div>
  );
}
