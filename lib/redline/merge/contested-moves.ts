import type { Block } from "../../text/tree";
import type { Cluster } from "./clusters";
import { type Hunk, moveOf, wholeBlocks } from "./hunks";
import { areAlike, wordSetOf } from "./insertions";

/** A provision that one side moves, while the other does something else to it. */
export interface ContestedMove {
  readonly departure: Cluster<Block>;
  /** The other side's edit, where it can be merged at the place of arrival. */
  readonly follower?: Hunk;
}

interface Arrival {
  readonly hunk: Hunk;
  readonly cluster: Cluster<Block>;
}

export function isOneSided({ edits }: Cluster<Block>): boolean {
  return edits.every(({ authors }) => authors === edits[0].authors);
}

/** Where the blocks that a hunk deletes have gone. A redline shows no move for one that was also split. */
function arrivalsOf(departure: Hunk, arrivals: readonly Arrival[]): Arrival[] {
  const deleted = wholeBlocks(departure, "delete").map((block) => wordSetOf([block]));
  const move = moveOf(departure);
  if (deleted.length === 0) return [];
  return arrivals.filter(({ hunk }) => {
    if (hunk.authors !== departure.authors || moveOf(hunk) !== move) return false;
    if (move !== undefined) return true;
    const inserted = wordSetOf(wholeBlocks(hunk, "insert"));
    return deleted.some((words) => areAlike(words, inserted));
  });
}

/** By the hunk that brings each provision to its new place. */
export function contestedMoves(clusters: readonly Cluster<Block>[]): Map<Hunk, ContestedMove> {
  const arrivals = clusters
    .flatMap((cluster) => cluster.edits.map((hunk) => ({ hunk, cluster })))
    .filter(({ hunk }) => wholeBlocks(hunk, "insert").length > 0);
  const contested = new Map<Hunk, ContestedMove>();
  for (const departure of clusters.filter((cluster) => !isOneSided(cluster))) {
    const elsewhere = arrivals.filter(({ cluster }) => cluster !== departure);
    for (const hunk of departure.edits) {
      const others = departure.edits.filter(({ authors }) => authors !== hunk.authors);
      const rivals = others.flatMap((other) => arrivalsOf(other, elsewhere));
      const isOneProvision = departure.edits.length === 2 && departure.end - departure.start === 1;
      const isEdit = isOneProvision && others[0].start < others[0].end && rivals.length === 0;
      for (const arrival of arrivalsOf(hunk, elsewhere)) {
        if (rivals.some(({ cluster }) => cluster === arrival.cluster)) continue;
        const follows = isEdit && moveOf(hunk) !== undefined && isOneSided(arrival.cluster);
        contested.set(arrival.hunk, { departure, follower: follows ? others[0] : undefined });
      }
    }
  }
  return contested;
}
