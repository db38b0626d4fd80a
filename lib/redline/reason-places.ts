import type { Place } from "./identity";
import type { Redline } from "./redline";

/**
 * The entry after which the reasons for a provision are printed: the last change in it or under
 * it, or else the provision itself. Undefined when the text has no such provision.
 */
export function entryForReasons(
  redline: Redline,
  places: readonly Place[],
  address: string,
): number | undefined {
  const start = places.findIndex(({ addresses }) => addresses.includes(address));
  if (start < 0) return undefined;
  const inside = new Set([places[start].provision.address]);
  let last = start;
  for (let index = start + 1; index < places.length; index += 1) {
    const { provision, formerAddress } = places[index];
    const parent = provision.parent ?? "";
    // A suppressed block names its parent by the number that it had.
    if (!inside.has(parent) && parent !== places[start].formerAddress) break;
    // Reasons that have a change of their own to explain do not wait for the last sub-provision.
    if (provision.kind === "number" && redline.entries[last].marker !== "NOC") break;
    inside.add(provision.address).add(formerAddress ?? provision.address);
    if (redline.entries[index].marker !== "NOC") last = index;
  }
  return last;
}
