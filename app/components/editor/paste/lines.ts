import { continuing } from "@/lib/redline/resolve";
import { normalizeParagraph, normalizeRuns } from "@/lib/text/markdown/normalize-runs";
import type { Block, Container, Heading, Inline } from "@/lib/text/tree";

/** A bullet that was typed, as the ITU's templates have it: a dash and a tab. */
const typedBullet = /^ ?[-–—−•·][ \u00a0]*\t/;

/** Gathers runs into paragraphs, and paragraphs into the blocks of a text or of a cell. */
export class Lines {
  readonly blocks: Block[] = [];
  /** The containers of the next block. */
  within: readonly Container[] = [];
  level?: Heading["level"];
  /** Makes the next block a dash item at this depth, from 1, as Word's flat lists do. */
  dashDepth = 0;
  /** Words to put before the next paragraph: the letter of an item. */
  label?: string;
  private runs: Inline[] = [];

  add(run: Inline): void {
    this.runs.push(run);
  }

  addBlock(block: Block): void {
    this.flush();
    this.place(block);
  }

  /** Ends the paragraph. A typed bullet makes it a dash item at `depth`. */
  flush(depth = 1): void {
    const runs = normalizeRuns(this.runs.splice(0));
    const [first] = runs;
    if (first?.type === "text" && typedBullet.test(first.text) && !this.level) {
      const text = first.text.replace(typedBullet, "");
      // A dash with nothing after it is a value, as in a table.
      if (text.trim() || runs.length > 1) [runs[0], this.dashDepth] = [{ ...first, text }, depth];
    }
    let afterSpace = false;
    const spaced = runs.map((run) => {
      if (run.type !== "text") {
        afterSpace = false;
        return run;
      }
      const text = run.text.replace(/[ \t]+/g, " ").replace(/^ /, afterSpace ? "" : " ");
      afterSpace = text ? text.endsWith(" ") : afterSpace;
      return { ...run, text };
    });
    const isEmpty = (run: Inline): boolean =>
      run.type === "lineBreak" || (run.type === "text" && !run.text.trim());
    while (spaced.length > 0 && isEmpty(spaced[spaced.length - 1])) spaced.pop();
    if (spaced.length === 0) return;
    const { level } = this;
    const words = normalizeParagraph(spaced);
    if (this.label) words.unshift({ type: "text", text: `${this.label} ` });
    this.label = undefined;
    this.place(
      level ? { type: "heading", level, runs: words } : { type: "paragraph", runs: words },
    );
  }

  private place(block: Block): void {
    const within = [...this.within];
    if (this.dashDepth > 0) {
      const open = this.blocks.at(-1)?.within?.slice(within.length) ?? [];
      within.push(...continuing(open.slice(0, this.dashDepth - 1)));
      within.push({ type: "item", bullet: "-", opens: true });
    }
    this.blocks.push(within.length > 0 ? { ...block, within } : block);
    this.within = continuing(this.within);
    this.dashDepth = 0;
  }
}
