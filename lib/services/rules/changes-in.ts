import { placesOf, type ProvisionIds } from "../../redline/identity";
import { redlineOf } from "../texts/parsed";

/** By provision id. */
export type Changes = Readonly<Record<string, "ADD" | "MOD" | "SUP">>;

/** What a decided version did to each provision, in any of its languages. A move is a modification. */
export function changesIn(
  texts: readonly { readonly marked?: string }[],
  ids: ProvisionIds,
  formerIds: ProvisionIds,
): Changes {
  const changes = new Map<string, Changes[string]>();
  for (const redline of texts.flatMap(({ marked }) => (marked ? redlineOf(marked) : []))) {
    placesOf(redline).forEach(({ addresses, formerAddress = "" }, index) => {
      const { marker } = redline.entries[index];
      if (marker === "NOC" || marker === "SUP*") return;
      for (const id of marker === "SUP"
        ? [formerIds[formerAddress]]
        : addresses.map((address) => ids[address])) {
        if (id && !changes.has(id))
          changes.set(id, marker === "ADD" || marker === "SUP" ? marker : "MOD");
      }
    });
  }
  return Object.fromEntries(changes);
}
