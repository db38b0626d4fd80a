import { runsOf } from "../../../text/plain";
import type { Block } from "../../../text/tree";
import { mapRuns } from "../../circular/runs";
import type { WordText } from "./read";

export function noteNameOf({ within }: Block): string | undefined {
  return within?.[0]?.type === "footnote" ? within[0].name : undefined;
}

/** Hands the footnotes of a whole file to the parts of it that call them. */
export class Footnotes {
  private readonly blocks = new Map<string, Block[]>();

  constructor(private readonly text: WordText) {
    for (const block of text.blocks) {
      const name = noteNameOf(block);
      if (name !== undefined && !this.blocks.get(name)?.push(block)) this.blocks.set(name, [block]);
    }
  }

  /** The names of the notes that these blocks call, and that those notes call in turn. */
  calledIn(blocks: readonly Block[]): string[] {
    const names = new Set<string>();
    const add = (block: Block): void =>
      runsOf(block).forEach((run) => run.type === "footnoteCall" && names.add(run.name));
    blocks.forEach(add);
    for (const name of names) this.textOf(name).forEach(add);
    return [...names];
  }

  textOf(name: string): readonly Block[] {
    return this.blocks.get(name) ?? [];
  }

  signOf(name: string): string {
    return this.text.signs.get(name) ?? name;
  }
}

/** Renames a block's calls, and the note that it belongs to. */
export function withNotesNamed(block: Block, rename: (name: string) => string): Block {
  const renamed = mapRuns(block, (runs) =>
    runs.map((run) => (run.type === "footnoteCall" ? { ...run, name: rename(run.name) } : run)),
  );
  if (!block.within) return renamed;
  const within = block.within.map((each) =>
    each.type === "footnote" ? { ...each, name: rename(each.name) } : each,
  );
  return { ...renamed, within };
}
