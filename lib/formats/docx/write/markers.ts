import type { Entry, Marker } from "../../../redline/redline";
import { labelOn } from "./labels";
import { paragraphXml } from "./paragraph";
import type { WordSetting } from "./setting";
import { wordsXml } from "./text";

function isNumbered({ block, marker }: Entry): boolean {
  if (block.type !== "paragraph" && block.type !== "heading") return false;
  const label = labelOn(marker.startsWith("SUP") ? "former" : "proposed", block.runs, block.type);
  return label !== undefined && label.kind !== "letter";
}

function markerOf(entries: readonly Entry[]): Marker {
  const markers = new Set(entries.map(({ marker }) => marker));
  if (markers.has("(MOD)")) markers.delete("NOC");
  return markers.size === 1 ? [...markers][0] : "MOD";
}

/**
 * The marker to print above each of these entries, which follow one another. A line inside a list
 * would end that list, so one marker speaks for a paragraph with all its items. It is not repeated
 * within a numbered provision.
 */
export function markersAbove(entries: readonly Entry[]): Map<Entry, Marker> {
  const groups: Entry[][] = [];
  for (const entry of entries) {
    const last = groups.at(-1);
    if (last && entry.block.within && last[0].block.type === "paragraph") last.push(entry);
    else groups.push([entry]);
  }
  const markers = groups.map(markerOf);
  return new Map(
    groups.flatMap(([first], at) => {
      const isNews = markers[at] !== markers[at - 1] || isNumbered(first);
      return markers[at] !== "NOC" && isNews ? [[first, markers[at]] as const] : [];
    }),
  );
}

/** In one run from left to right, so that `SUP*` and `(MOD)` read the same in Arabic. */
export function markerXml(
  marker: Marker | undefined,
  setting: WordSetting,
  indent?: number,
): string {
  if (!marker) return "";
  return paragraphXml(
    { style: "Proposal", indent },
    `<w:r>${wordsXml(marker, false)}</w:r>`,
    setting,
  );
}
