import { randomUUID } from "node:crypto";
import type { RevisionRow } from "../../records/circular";
import { type CirculatedText, circulatedTexts } from "../../records/circulated-text";
import type { DraftProposal } from "../../records/draft-content";
import { frozenRevision } from "../../records/revision";
import { compareTrees } from "../../redline/compare";
import { type Place, placesOf, type ProvisionIds } from "../../redline/identity";
import type { Redline } from "../../redline/redline";
import { resolveRedline } from "../../redline/resolve";
import type { Transaction } from "../../store/database";

/** An address in the corrected revision, and the same provision's in the replaced one. */
type Link = readonly [string, string | undefined];

function byWording(replaced: CirculatedText, corrected: Redline): Link[] {
  const between = compareTrees(replaced.proposed, resolveRedline(corrected, "accept"));
  return placesOf(between)
    .filter((_place, index) => between.entries[index].after.length > 0)
    .map(({ address, formerAddress }) => [address, formerAddress]);
}

function byTextInForce(replaced: CirculatedText, corrected: Redline): Link[] {
  const inForce = (redline: Redline): Place[] =>
    placesOf(redline).filter(
      ({ formerAddress }, index) => formerAddress && redline.entries[index].marker !== "SUP*",
    );
  const earlier = new Map(
    inForce(replaced.redline).map((place) => [place.formerAddress, place.address]),
  );
  return inForce(corrected).map(({ address, formerAddress }) => [
    address,
    earlier.get(formerAddress),
  ]);
}

interface Correction {
  readonly baseId: string | null;
  readonly proposals: readonly DraftProposal[];
  /** Those that it would have had in a circular of its own. */
  readonly ids: ProvisionIds;
}

/** A provision keeps the id that it was circulated with, so that comments on it follow it. */
export async function idsAfterCorrection(
  database: Transaction,
  replaced: RevisionRow,
  { baseId, proposals, ids }: Correction,
): Promise<ProvisionIds> {
  const { provisionIds } = await frozenRevision(database, replaced.id);
  const circulatedIds = new Map<string | undefined, string>(Object.entries(provisionIds));
  const texts = await circulatedTexts(database, replaced.id);
  const links = proposals.flatMap(({ language, redline }) => {
    const text = texts.find((each) => each.language === language);
    if (!text) return [];
    const worded = byWording(text, redline);
    if (baseId !== replaced.baseId) return worded;
    // What stems from the text in force is traced through that text, which is surer than likeness.
    const traced = byTextInForce(text, redline);
    const inForce = new Set(traced.map(([address]) => address));
    return [...worded.filter(([address]) => !inForce.has(address)), ...traced, ...worded];
  });
  const candidates = [
    ...links.map(([address, former]) => [address, circulatedIds.get(former)] as const),
    ...Object.entries(ids),
  ];
  const carried = new Map<string, string>();
  const used = new Set<string>();
  for (const [address, id] of candidates) {
    if (!id || carried.has(address) || used.has(id)) continue;
    carried.set(address, id);
    used.add(id);
  }
  return Object.fromEntries(
    Object.keys(ids).map((address) => [address, carried.get(address) ?? randomUUID()]),
  );
}
