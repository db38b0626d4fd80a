import { type Provision, provisionsOf } from "../text/provisions";
import type { Redline } from "./redline";
import { resolveRedline } from "./resolve";

/** Address to id. An id stays with its provision through editing and renumbering. */
export type ProvisionIds = Readonly<Record<string, string>>;

/** Where an entry of a redline stands, for comments, reasons and links. */
export interface Place {
  /**
   * Its address in the new text. A suppressed provision keeps its old one, after `former ` where
   * another provision has taken it.
   */
  readonly address: string;
  /** `address`, and those of the paragraphs split from it. */
  readonly addresses: readonly string[];
  readonly formerAddress?: string;
  readonly provision: Provision;
}

/** A redline never changes, and a page asks for its places several times. */
const placed = new WeakMap<Redline, readonly Place[]>();

/** One place for each entry. */
export function placesOf(redline: Redline): readonly Place[] {
  const places = placed.get(redline) ?? findPlaces(redline);
  placed.set(redline, places);
  return places;
}

function findPlaces(redline: Redline): Place[] {
  const former = provisionsOf(resolveRedline(redline, "reject"));
  const proposed = provisionsOf(resolveRedline(redline, "accept"));
  const taken = new Set(proposed.map(({ address }) => address));
  const movedFrom = new Map<string | undefined, number>();
  for (const { marker, block, before } of redline.entries) {
    if (marker === "SUP*") movedFrom.set(block.change?.move, before[0]);
  }
  return redline.entries.map(({ marker, block, before, after }) => {
    const origin = marker === "ADD*" ? movedFrom.get(block.change?.move) : before.at(0);
    const formerAddress = origin === undefined ? undefined : former[origin].address;
    if (after.length > 0) {
      const addresses = after.map((index) => proposed[index].address);
      return { address: addresses[0], addresses, formerAddress, provision: proposed[after[0]] };
    }
    const provision = former[before[0]];
    const address = taken.has(provision.address)
      ? `former ${provision.address}`
      : provision.address;
    return { address, addresses: [address], formerAddress, provision };
  });
}

/**
 * The ids for every place of a revision, given one redline for each language. Where languages
 * disagree the first one wins.
 */
export function carryIds(
  redlines: readonly Redline[],
  formerIds: ProvisionIds,
  createId: () => string,
): ProvisionIds {
  const known = new Map(Object.entries(formerIds));
  const ids = new Map<string, string>();
  for (const redline of redlines) {
    const places = placesOf(redline);
    const used = new Set(ids.values());
    places.forEach(({ address, addresses, formerAddress }, index) => {
      const movedAway = redline.entries[index].marker === "SUP*";
      const carried = formerAddress && !movedAway ? known.get(formerAddress) : undefined;
      if (carried && !used.has(carried) && !ids.has(address)) ids.set(address, carried);
      for (const each of addresses) if (!ids.has(each)) ids.set(each, createId());
    });
  }
  return Object.fromEntries(ids);
}
