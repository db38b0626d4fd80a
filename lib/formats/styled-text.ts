import { namesCalledIn } from "../text/notes";
import { noteOf } from "../text/plain";
import type { Block, Tree } from "../text/tree";

/** A text from a word processor, with what a tree has no room for. Its footnotes come last. */
export interface StyledText extends Tree {
  /** For each block: the name of its style, and whether it is from a footnote, or has a border. */
  readonly origins: readonly {
    readonly style: string;
    readonly isAtFoot?: boolean;
    readonly isBoxed?: boolean;
  }[];
  /** Each footnote's sign, by its name. They differ where the file uses a sign twice. */
  readonly signs: ReadonlyMap<string, string>;
}

/** Hands the footnotes of a whole file to the parts of it that call them. */
export class Footnotes {
  private readonly blocks = new Map<string, Block[]>();

  constructor(private readonly text: StyledText) {
    for (const [index, block] of text.blocks.entries()) {
      const name = text.origins[index].isAtFoot ? noteOf(block) : undefined;
      if (name !== undefined && !this.blocks.get(name)?.push(block)) this.blocks.set(name, [block]);
    }
  }

  /** The names of the notes that these blocks call, and that those notes call in turn. */
  calledIn(blocks: readonly Block[]): string[] {
    const names = namesCalledIn(blocks);
    for (const name of names) namesCalledIn(this.textOf(name)).forEach((inner) => names.add(inner));
    return [...names];
  }

  textOf(name: string): readonly Block[] {
    return this.blocks.get(name) ?? [];
  }

  signOf(name: string): string {
    return this.text.signs.get(name) ?? name;
  }
}
