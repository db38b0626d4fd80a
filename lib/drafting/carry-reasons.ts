import { compareTrees } from "../redline/compare";
import { type Place, placesOf } from "../redline/identity";
import { provisionsOf } from "../text/provisions";
import type { Reason } from "./content";
import { treeOf } from "./parsed";

/** Reasons have addresses in the redline of these two texts. */
export interface ComparedTexts {
  readonly former: string;
  readonly markdown: string;
}

const gone = "former ";

function addressesIn(markdown: string): string[] {
  return provisionsOf(treeOf(markdown)).map(({ address }) => address);
}

/** The new address of each provision that is still there. */
function successors(from: string, to: string): Map<string, string> {
  const [before, after] = [addressesIn(from), addressesIn(to)];
  if (from === to) return new Map(before.map((address) => [address, address]));
  const redline = compareTrees(treeOf(from), treeOf(to));
  const places = placesOf(redline);
  return new Map(
    redline.entries.flatMap((entry, index) => {
      if (entry.after.length === 0) return [];
      const origins = [places[index].formerAddress ?? [], entry.before.map((at) => before[at])];
      return origins.flat().map((origin) => [origin, after[entry.after[0]]] as const);
    }),
  );
}

/** A provision that moved is at its new place only. */
function placesIn({ former, markdown }: ComparedTexts): Place[] {
  const redline = compareTrees(treeOf(former), treeOf(markdown));
  return placesOf(redline).filter((_place, index) => redline.entries[index].marker !== "SUP*");
}

/**
 * Keeps reasons with their provisions through an edit. Those whose provision was new and has gone
 * stay as `former 2.3`, so that they neither vanish nor pass to the provision that took its number.
 */
export function carryReasons(
  reasons: readonly Reason[],
  from: ComparedTexts,
  to: ComparedTexts,
): readonly Reason[] {
  const isUnchanged = from.markdown === to.markdown && from.former === to.former;
  if (isUnchanged || !reasons.some(({ provision }) => provision)) return reasons;
  const kept = successors(from.markdown, to.markdown);
  let sides: { before: Place[]; after: Place[]; formers: Map<string, string> } | undefined;

  function throughFormer(address: string): string {
    const { before, after, formers } = (sides ??= {
      before: placesIn(from),
      after: placesIn(to),
      formers: successors(from.former, to.former),
    });
    const origin = before.find((place) => place.address === address)?.formerAddress;
    const former = origin && formers.get(origin);
    const found = former && after.find(({ formerAddress }) => formerAddress === former);
    if (found) return found.address;
    const bare = address.startsWith(gone) ? address.slice(gone.length) : address;
    // Cut and then pasted, or deleted and then undone, it comes back as a new provision.
    const isBack = addressesIn(to.markdown).includes(bare) && ![...kept.values()].includes(bare);
    return isBack ? bare : gone + bare;
  }

  return reasons.map(({ provision, markdown }) =>
    provision
      ? { provision: kept.get(provision) ?? throughFormer(provision), markdown }
      : { markdown },
  );
}
