import { LRUCache } from "lru-cache";
import type { ReactNode } from "react";

type Draw = () => Promise<ReactNode>;

/** Sized in characters. Readers who ask while one is being drawn share that drawing. */
const drawings = new LRUCache<string, string, Draw>({
  maxSize: 40_000_000,
  sizeCalculation: (html) => html.length + 1,
  ignoreFetchAbort: true,
  fetchMethod: async (_key, _stale, { context: draw }) => {
    // Next refuses a static import of this in a server component.
    const { prerender } = await import("react-dom/static");
    const { prelude } = await prerender(await draw());
    return new Response(prelude).text();
  },
});

interface Props {
  /** All that the drawing depends on, the reader's language included. Then it is never stale. */
  readonly name: readonly unknown[];
  /** What it gives must need no script, and show nothing that depends on who is reading. */
  readonly draw: Draw;
  readonly className?: string;
}

/** Keeps what is published as HTML, since React's cost on each request is by the element. */
export async function DrawnOnce({ name, draw, className }: Props): Promise<ReactNode> {
  const html = await drawings.forceFetch(JSON.stringify(name), { context: draw });
  return <div className={className} dangerouslySetInnerHTML={{ __html: html }} />;
}
