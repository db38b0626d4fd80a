import { Fragment, type ReactElement, type ReactNode } from "react";
import { entryHtml, type View } from "@/lib/formats/html/entry";
import { htmlElement } from "@/lib/formats/html/escape";
import { anchorOf, type HtmlSetting } from "@/lib/formats/html/setting";
import { describeStretch, foldRedline } from "@/lib/redline/fold";
import { type Place, placesOf } from "@/lib/redline/identity";
import type { Entry, Redline } from "@/lib/redline/redline";
import { directionOf, type Language } from "@/lib/text/language";

/** What a page adds to one entry of a redline. */
export interface Annotation {
  /** Beside the text where there is room: comments, for one. */
  readonly aside?: ReactNode;
  /** The same place, for what is HTML already. It comes before `aside`. */
  readonly asideHtml?: string;
  /** Under the text: reasons, for one. */
  readonly below?: ReactNode;
  /** Stays in sight although it is unchanged. */
  readonly keep?: boolean;
  /** Printed without marks by an imported circular, so its changes are not known. */
  readonly unknown?: boolean;
}

interface Props extends HtmlSetting {
  readonly redline: Redline;
  readonly language: Language;
  readonly view?: View;
  /** What the two sides are called, side by side. */
  readonly sideNames?: readonly [string, string];
  readonly annotate?: (place: Place, index: number) => Annotation;
}

type Row = string | ReactElement;

/** A published redline is the same object on every request, so its formulas are typeset once. */
const written = new WeakMap<Entry, { readonly key: string; readonly html: string }>();

function htmlOf(entry: Entry, view: View, setting: HtmlSetting): string {
  const key = JSON.stringify([view, setting, setting.translate("document.omission")]);
  const known = written.get(entry);
  const html = known?.key === key ? known.html : entryHtml(entry, view, setting);
  written.set(entry, { key, html });
  return html;
}

/** Neighbours that are only HTML become one element: React's cost is by the element. */
function joined(rows: readonly Row[]): ReactNode[] {
  const runs: Row[] = [];
  for (const row of rows) {
    const last = runs.at(-1);
    if (typeof row === "string" && typeof last === "string") runs[runs.length - 1] = last + row;
    else runs.push(row);
  }
  return runs.map((run, index) =>
    typeof run === "string" ? <div key={index} dangerouslySetInnerHTML={{ __html: run }} /> : run,
  );
}

/** Works on the server and in the browser. Unchanged stretches unfold without scripts. */
export function RedlineView(props: Props): ReactNode {
  const { redline, language, view = "redline", sideNames, annotate, ...setting } = props;
  const places = placesOf(redline);
  const annotations = places.map((place, index) => annotate?.(place, index) ?? {});

  const firstFootnote = redline.entries.findIndex(({ block }) =>
    block.within?.some(({ type }) => type === "footnote"),
  );
  const rows = redline.entries.map((entry, index): Row => {
    const { aside, asideHtml, below, keep, unknown } = annotations[index];
    const html = htmlOf(entry, view, setting);
    if (!html && !keep) return "";
    const id = anchorOf(places[index].address, setting.scope);
    const className = ["provision", unknown && "unknown", index === firstFootnote && "first-note"]
      .filter(Boolean)
      .join(" ");
    if (!aside && !below) {
      const beside = asideHtml ? htmlElement("div", { class: "aside" }, asideHtml) : "";
      const content = htmlElement("div", { class: "entry" }, html) + beside;
      return htmlElement("div", { id, class: className, "data-marker": entry.marker }, content);
    }
    return (
      <div key={`row ${index}`} {...{ id, className }} data-marker={entry.marker}>
        <div className="entry" dangerouslySetInnerHTML={{ __html: html }} />
        {below && <div className="below">{below}</div>}
        {(aside || asideHtml) && (
          <div className="aside">
            {asideHtml && <div dangerouslySetInnerHTML={{ __html: asideHtml }} />}
            {aside}
          </div>
        )}
      </div>
    );
  });

  const keep = (index: number): boolean => view === "clean" || Boolean(annotations[index].keep);
  const classes = [
    "document",
    view !== "clean" && "redline",
    annotate && view !== "side-by-side" && "annotated",
  ];
  const [before, after] = sideNames ?? [
    setting.translate("document.before"),
    setting.translate("document.after"),
  ];
  return (
    <div className={classes.filter(Boolean).join(" ")} lang={language} dir={directionOf(language)}>
      {view === "side-by-side" && (
        <p className="side-names" lang={setting.translate.locale}>
          <bdi>{before}</bdi>
          <bdi>{after}</bdi>
        </p>
      )}
      {foldRedline(redline, { keep }).map((stretch) => {
        const shown = joined(rows.slice(stretch.start, stretch.end));
        if (!stretch.folded) return <Fragment key={stretch.start}>{shown}</Fragment>;
        return (
          <details key={stretch.start} className="fold">
            <summary>
              <span className="marker">NOC</span> {describeStretch(redline, stretch, language)}
            </summary>
            {shown}
          </details>
        );
      })}
    </div>
  );
}
