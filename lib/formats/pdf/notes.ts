import type { Entry } from "../../redline/redline";
import { footnoteOf } from "../../text/notes";
import type { Change, FootnoteCall } from "../../text/tree";
import type { Code } from "./typst";

export { footnoteOf };

/** A page keeps a footnote under its first call, while a tree keeps it among the blocks. */
export class PdfNotes {
  /** By sign: the footnotes of the new text, and those that only the old text had. */
  private readonly standing = new Map<string, Entry[]>();
  private readonly deleted = new Map<string, Entry[]>();
  private readonly placed = new Set<Entry>();

  constructor(
    entries: readonly Entry[],
    private readonly set: (footnote: readonly Entry[]) => Code,
  ) {
    const newSigns = new Map<string | undefined, string | undefined>();
    for (const { block } of entries) {
      if (block.change) continue;
      newSigns.set(footnoteOf(block.formerWithin ?? block.within), footnoteOf(block.within));
    }
    for (const entry of entries) {
      const own = footnoteOf(entry.block.within);
      if (own === undefined) continue;
      const sign = entry.block.change?.kind === "delete" ? newSigns.get(own) : own;
      const notes = sign === undefined ? this.deleted : this.standing;
      if (!notes.get(sign ?? own)?.push(entry)) notes.set(sign ?? own, [entry]);
    }
  }

  /** What goes to the foot of the page for this call, unless an earlier call has it. */
  take({ name, formerName = name }: FootnoteCall, change?: Change): Code | undefined {
    const entries = [
      ...((change?.kind !== "insert" && this.deleted.get(formerName)) || []),
      ...((change?.kind !== "delete" && this.standing.get(name)) || []),
    ].filter((entry) => !this.placed.has(entry));
    for (const entry of entries) this.placed.add(entry);
    return entries.length > 0 ? this.set(entries) : undefined;
  }

  isPlaced(entry: Entry): boolean {
    return this.placed.has(entry);
  }
}
