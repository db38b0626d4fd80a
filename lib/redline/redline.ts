import type { Block } from "../text/tree";

export const markers = ["ADD", "ADD*", "MOD", "(MOD)", "SUP", "SUP*", "NOC"] as const;

export type Marker = (typeof markers)[number];

/** One block of a redline, with its changes inside it. */
export interface Entry {
  readonly marker: Marker;
  readonly block: Block;
  /** Indexes of the blocks that this entry stands for in the old text: none for ADD and ADD*. */
  readonly before: readonly number[];
  /**
   * Indexes in the new text: several where a paragraph was split, and none for SUP and SUP*.
   * An item emptied down to its bullet or label is SUP, yet still stands there and has an index.
   */
  readonly after: readonly number[];
}

/** Two texts in one, unchanged blocks included, in reading order. */
export interface Redline {
  readonly marker: Marker;
  readonly entries: readonly Entry[];
}
