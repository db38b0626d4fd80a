import { LRUCache } from "lru-cache";
import { readMarked } from "../redline/marked/read";
import type { Redline } from "../redline/redline";
import { parseMarkdown } from "../text/markdown/parse";
import { writeMarkdown } from "../text/markdown/write";
import type { Tree } from "../text/tree";

/** In characters of Markdown. Keyed by the text itself, an entry can never be stale. */
const cacheSize = 8_000_000;

function remembered<Value extends object>(read: (text: string) => Value): (text: string) => Value {
  const cache = new LRUCache<string, Value>({
    maxSize: cacheSize,
    sizeCalculation: (_value, text) => text.length + 100,
    memoMethod: read,
  });
  return (text) => cache.memo(text);
}

export const treeOf: (markdown: string) => Tree = remembered((markdown) => parseMarkdown(markdown));

export const storedRedlineOf: (marked: string) => Redline = remembered(
  (marked) => readMarked(marked).redline,
);

export function canonical(markdown: string): string {
  return writeMarkdown(treeOf(markdown));
}
