import { checkLength } from "../../../text/markdown/limits";
import type { WordPackage } from "./package";
import { childrenNamed, descendants, type Element, named } from "./xml";

const longestQuotation = 2000;
/** A file may hold many texts, each within the limit of one. */
const largestFileTextMegabytes = 10;

/** Collects the words that each comment is attached to. */
export class Quotations {
  private readonly texts: string[] = [];
  private readonly ranges = new Map<string, { start: number; end?: number }>();
  private length = 0;
  private whole?: string;

  add(text: string): void {
    this.texts.push(text);
    checkLength((this.length += text.length), largestFileTextMegabytes);
  }

  start(id: string): void {
    this.ranges.set(id, { start: this.length });
  }

  end(id: string): void {
    const range = this.ranges.get(id);
    if (range) range.end ??= this.length;
  }

  /** Call once the whole text has been read. */
  of(id: string): string {
    const { start = 0, end = start } = this.ranges.get(id) ?? {};
    this.whole ??= this.texts.join("");
    const text = this.whole.slice(start, Math.min(end, start + longestQuotation));
    return text
      .replace(/[\t\n ]+/g, " ")
      .trim()
      .normalize("NFC");
  }
}

interface Thread {
  /** The id of the comment that this one answers. */
  readonly replyTo?: string;
  readonly resolved: boolean;
}

/** Word keeps replies and "resolved" in another part, by the id of a comment's last paragraph. */
export function threadsOf(file: WordPackage, comments: readonly Element[]): Map<string, Thread> {
  const ids = new Map<string | undefined, string | undefined>();
  for (const comment of comments) {
    const last = descendants(comment, named("w:p")).at(-1)?.attributes.get("paraId");
    if (last) ids.set(last, comment.attributes.get("id"));
  }
  const threads = new Map<string, Thread>();
  const extended = childrenNamed(file.partOfType("commentsExtended")?.root, "x:commentEx");
  for (const { attributes } of extended) {
    const id = ids.get(attributes.get("paraId"));
    const replyTo = ids.get(attributes.get("paraIdParent"));
    if (id) threads.set(id, { replyTo, resolved: attributes.get("done") === "1" });
  }
  return threads;
}
