import type { Block, Container, Inline } from "./tree";
import { mapCellBlocks, runLists } from "./walk";

/** The footnote that a block in these containers belongs to. */
export function footnoteOf(within: readonly Container[] = []): string | undefined {
  return within[0]?.type === "footnote" ? within[0].name : undefined;
}

/** Renames a block's calls, and the note that it belongs to, on both sides of a redline. */
export function withNotesNamed(block: Block, rename: (name: string) => string): Block {
  const containers = (within: readonly Container[]): Container[] =>
    within.map((each) => (each.type === "footnote" ? { ...each, name: rename(each.name) } : each));
  const renamed = (run: Inline): Inline => {
    if (run.type === "paragraphBreak" && run.within)
      return { ...run, within: containers(run.within) };
    if (run.type !== "footnoteCall") return run;
    const { name, formerName } = run;
    return { ...run, name: rename(name), ...(formerName && { formerName: rename(formerName) }) };
  };
  const { within, formerWithin } = block;
  const placed = {
    ...block,
    ...(within && { within: containers(within) }),
    ...(formerWithin && { formerWithin: containers(formerWithin) }),
  };
  if (placed.type === "table")
    return mapCellBlocks(placed, (inner) => withNotesNamed(inner, rename));
  const holdsCalls = placed.type === "paragraph" || placed.type === "heading";
  return holdsCalls ? { ...placed, runs: placed.runs.map(renamed) } : placed;
}

export function namesCalledIn(blocks: readonly Block[]): Set<string> {
  const runs = blocks.flatMap(runLists).flat();
  return new Set(runs.flatMap((run) => (run.type === "footnoteCall" ? run.name : [])));
}

export function asDefinition(name: string, blocks: readonly Block[]): Block[] {
  return blocks.map((block, place) => ({
    ...block,
    within: [{ type: "footnote", name, opens: place === 0 }, ...(block.within ?? [])],
  }));
}
