import type { Entry } from "../../redline/redline";
import { blockHtml } from "./blocks";
import { htmlElement } from "./escape";
import type { HtmlSetting } from "./setting";

export const views = ["redline", "side-by-side", "clean"] as const;

export type View = (typeof views)[number];

/** An entry with its marker in the margin. Empty where the view has nothing to show of it. */
export function entryHtml({ marker, block }: Entry, view: View, setting: HtmlSetting): string {
  const text = (html: string): string => htmlElement("div", { class: "text" }, html);
  if (view === "clean") {
    const html = blockHtml(block, { ...setting, side: "after", clean: true });
    return html && text(html);
  }
  const margin =
    marker === "NOC" ? "" : htmlElement("span", { class: "marker" }, `<bdi>${marker}</bdi>`);
  if (view === "redline") return margin + text(blockHtml(block, setting));
  const sides = (["before", "after"] as const).map((side) =>
    text(blockHtml(block, { ...setting, side })),
  );
  return margin + htmlElement("div", { class: "sides" }, sides.join(""));
}

/** CSS variables with the words that a screen reader hears where changes begin and end. */
export function spokenCues({ translate }: HtmlSetting): Record<string, string> {
  const names = ["insertStart", "insertEnd", "deleteStart", "deleteEnd"] as const;
  return Object.fromEntries(
    names.map((name) => [`--${name}`, JSON.stringify(` ${translate(`document.${name}`)} `)]),
  );
}
