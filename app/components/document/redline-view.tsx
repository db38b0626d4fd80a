import { Fragment, type ReactNode } from "react";
import { entryHtml, type View } from "@/lib/formats/html/entry";
import { anchorOf, type HtmlSetting } from "@/lib/formats/html/setting";
import { describeStretch, foldRedline } from "@/lib/redline/fold";
import { type Place, placesOf } from "@/lib/redline/identity";
import type { Redline } from "@/lib/redline/redline";
import { directionOf, type Language } from "@/lib/text/language";
import { joinedRows, type ProvisionRow } from "./provision-row";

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
  /** Draws each stretch, for a page that adds the same thing to every provision. */
  readonly drawRows?: (rows: readonly ProvisionRow[]) => ReactNode;
}

/** A published redline is the same object on every request, so each view of it is drawn once. */
const drawn = new WeakMap<Redline, Map<string, readonly string[]>>();

function entriesHtml(redline: Redline, view: View, setting: HtmlSetting): readonly string[] {
  const key = JSON.stringify([view, setting, setting.translate("document.omission")]);
  const views = drawn.get(redline) ?? new Map<string, readonly string[]>();
  const html = views.get(key) ?? redline.entries.map((entry) => entryHtml(entry, view, setting));
  drawn.set(redline, views.set(key, html));
  return html;
}

/** Works on the server and in the browser. Unchanged stretches unfold without scripts. */
export function RedlineView(props: Props): ReactNode {
  const {
    redline,
    language,
    view = "redline",
    sideNames,
    annotate,
    drawRows = joinedRows,
    ...setting
  } = props;
  const places = placesOf(redline);
  const annotations = places.map((place, index) => annotate?.(place, index) ?? {});

  const firstFootnote = redline.entries.findIndex(({ block }) =>
    block.within?.some(({ type }) => type === "footnote"),
  );
  const rows = entriesHtml(redline, view, setting).map((html, index): ProvisionRow | undefined => {
    const { keep, unknown, ...added } = annotations[index];
    if (!html && !keep) return undefined;
    const { address, addresses } = places[index];
    const className = ["provision", unknown && "unknown", index === firstFootnote && "first-note"]
      .filter(Boolean)
      .join(" ");
    const { marker } = redline.entries[index];
    return { ...added, id: anchorOf(address, setting.scope), className, marker, addresses, html };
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
        const shown = drawRows(rows.slice(stretch.start, stretch.end).filter((row) => !!row));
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
