import type { ReactNode } from "react";
import { htmlElement } from "@/lib/formats/html/escape";

/** One entry of a redline as a page shows it. */
export interface ProvisionRow {
  readonly id: string;
  readonly className: string;
  readonly marker: string;
  readonly addresses: readonly string[];
  readonly html: string;
  readonly asideHtml?: string;
  readonly aside?: ReactNode;
  readonly below?: ReactNode;
}

export function ProvisionRowView({ row }: { readonly row: ProvisionRow }): ReactNode {
  const { id, className, marker, html, asideHtml, aside, below } = row;
  return (
    <div {...{ id, className }} data-marker={marker}>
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
}

function rowHtml({ id, className, marker, html, asideHtml }: ProvisionRow): string {
  const beside = asideHtml ? htmlElement("div", { class: "aside" }, asideHtml) : "";
  const content = htmlElement("div", { class: "entry" }, html) + beside;
  return htmlElement("div", { id, class: className, "data-marker": marker }, content);
}

/** Neighbours that are only HTML become one element: React's cost is by the element. */
export function joinedRows(rows: readonly ProvisionRow[]): ReactNode {
  const runs: (string | ProvisionRow)[] = [];
  for (const row of rows) {
    const last = runs.at(-1);
    if (row.aside || row.below) runs.push(row);
    else if (typeof last === "string") runs[runs.length - 1] = last + rowHtml(row);
    else runs.push(rowHtml(row));
  }
  return runs.map((run, index) =>
    typeof run === "string" ? (
      <div key={index} dangerouslySetInnerHTML={{ __html: run }} />
    ) : (
      <ProvisionRowView key={index} row={run} />
    ),
  );
}
