import { runsOf } from "../../../text/plain";
import type { Block } from "../../../text/tree";
import { footnoteOf } from "../../notes";
import type { WordText } from "./read";

export { withNotesNamed } from "../../notes";

export function noteNameOf({ within }: Block): string | undefined {
  return footnoteOf(within);
}

/** Hands the footnotes of a whole file to the parts of it that call them. */
export class Footnotes {
  private readonly blocks = new Map<string, Block[]>();

  constructor(private readonly text: WordText) {
    for (const [index, block] of text.blocks.entries()) {
      const name = text.origins[index].isAtFoot ? noteNameOf(block) : undefined;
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
