import type { Block } from "../../text/tree";
import {
  bracketBlocks,
  type Conflict,
  type ConflictCause,
  type NameOf,
  type Overlay,
} from "./brackets";
import type { Clash } from "./clashes";
import { authorsOf, type Cluster, joinedClusters, versionsOf } from "./clusters";
import { groupBy, textOf } from "./content";
import { clustersOfHunks, type Hunk } from "./hunks";
import { alternativeBlocks } from "./overlay";
import { markAll } from "./slice";

/** The clusters that hold the hunks of one clash, or of several that share some. */
export interface ClusterDispute {
  readonly cause: ConflictCause;
  /** In reading order. */
  readonly clusters: readonly Cluster<Block>[];
  readonly hunks: ReadonlySet<Hunk>;
}

function isAt({ start, end }: Hunk, edit: Hunk): boolean {
  if (start === end) return edit.start === start && edit.end === end;
  return edit.start < end && start < edit.end;
}

function disputesOf(
  clusters: readonly Cluster<Block>[],
  clashes: readonly Clash[],
): Map<Cluster<Block>, ClusterDispute> {
  const held = clusters.flatMap((cluster) => cluster.edits.map((edit) => ({ cluster, edit })));
  const byAuthors = new Map(
    groupBy(held, ({ edit }) => edit.authors).map((own) => [own[0].edit.authors, own]),
  );
  const disputes = new Map<Cluster<Block>, ClusterDispute>();
  for (const clash of clashes) {
    const found = [...new Set(clash.hunks)].flatMap(
      (hunk) => byAuthors.get(hunk.authors)?.filter(({ edit }) => isAt(hunk, edit)) ?? [],
    );
    const met = [...new Set(found.flatMap(({ cluster }) => disputes.get(cluster) ?? []))];
    const all = new Set([
      ...met.flatMap((each) => each.clusters),
      ...found.map((each) => each.cluster),
    ]);
    const dispute = {
      cause: (met.at(0) ?? clash).cause,
      clusters: [...all].sort((a, b) => a.start - b.start || a.end - b.end),
      hunks: new Set([...met.flatMap(({ hunks }) => [...hunks]), ...found.map(({ edit }) => edit)]),
    };
    for (const cluster of all) disputes.set(cluster, dispute);
  }
  return disputes;
}

/** Puts hunks in clusters. Blocks in a row that are added or deleted in one dispute make one. */
export function disputesAmong(
  hunks: readonly Hunk[],
  clashes: readonly Clash[],
): { clusters: Cluster<Block>[]; disputes: ReadonlyMap<Cluster<Block>, ClusterDispute> } {
  const apart = clustersOfHunks(hunks);
  const first = disputesOf(apart, clashes);
  const isWhole = ({ edits }: Cluster<Block>): boolean =>
    edits.every(({ marked }) => marked[0].change);
  const clusters = joinedClusters(apart, (index) => {
    const pair = apart.slice(index - 1, index + 1);
    const [above, below] = pair.map((cluster) => first.get(cluster));
    return (
      above !== undefined && above === below && pair[0].end === pair[1].start && pair.every(isWhole)
    );
  });
  return { clusters, disputes: disputesOf(clusters, clashes) };
}

interface DisputeSetting {
  readonly base: readonly Block[];
  readonly nameOf: NameOf;
  readonly addressOf: (cluster: Cluster<Block>) => string;
}

function conflictOf(
  { cause, clusters, hunks }: ClusterDispute,
  { base, addressOf }: DisputeSetting,
): Conflict {
  const inOrder = clusters.flatMap(({ edits }) => edits.filter((edit) => hunks.has(edit)));
  const parties = groupBy(inOrder, ({ authors }) => authors).map((own) => ({
    authors: own[0].authors,
    text: textOf(own.flatMap(({ items }) => items)),
  }));
  return {
    original: textOf(clusters.flatMap(({ start, end }) => base.slice(start, end))),
    alternatives: groupBy(parties, ({ text }) => text).map((same) => ({
      text: same[0].text,
      proposals: authorsOf(same),
    })),
    cause,
    places: [...new Set(clusters.map(addressOf))],
  };
}

/** Shows one cluster's part in a dispute. `overlay` is how it would read without. */
export function inDispute(
  overlay: Overlay<Block[]>,
  cluster: Cluster<Block>,
  dispute: ClusterDispute,
  setting: DisputeSetting,
): Overlay<Block[]> {
  const { base, nameOf } = setting;
  const isWhole = cluster.edits.some(({ marked }) => marked[0].change);
  const isBracketed = overlay.conflicts.length > 0;
  if (isBracketed && isWhole && dispute.clusters.length === 1) {
    const conflicts = overlay.conflicts.map((conflict) => ({ ...conflict, cause: dispute.cause }));
    return { ...overlay, conflicts };
  }
  const isRepeat = cluster !== dispute.clusters[0];
  const conflict = { ...conflictOf(dispute, setting), ...(isRepeat && { isRepeat }) };
  const parties = new Set(conflict.alternatives.flatMap(({ proposals }) => proposals));
  // Rival additions at this place are among the dispute's own alternatives.
  const others = overlay.conflicts.filter(
    ({ original, alternatives }) =>
      original !== "" ||
      !alternatives.every(({ proposals }) => proposals.some((id) => parties.has(id))),
  );
  const slice = (start: number, end: number): Block[] => base.slice(start, end);
  const bracketed = (): Block[] =>
    isWhole
      ? [
          ...markAll(slice(cluster.start, cluster.end), "delete"),
          ...alternativeBlocks(versionsOf(cluster, slice), nameOf),
        ]
      : bracketBlocks(
          overlay.marked,
          nameOf(authorsOf(cluster.edits.filter((edit) => dispute.hunks.has(edit)))),
        );
  const marked =
    isBracketed && isWhole && cluster.start < cluster.end ? overlay.marked : bracketed();
  return { ...overlay, marked, conflicts: [conflict, ...others] };
}
