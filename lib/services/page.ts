import { z } from "zod";

export const pageQuery = z.object({
  limit: z.coerce.number().int().min(1).max(500).default(100),
  offset: z.coerce.number().int().min(0).default(0),
});

export interface Page<Item> {
  readonly items: readonly Item[];
  readonly total: number;
  /** Where the next page starts, if there is one. */
  readonly nextOffset?: number;
}

export function pageOf<Item>(
  all: readonly Item[],
  { limit, offset }: z.output<typeof pageQuery>,
): Page<Item> {
  const end = offset + limit;
  return {
    items: all.slice(offset, end),
    total: all.length,
    nextOffset: end < all.length ? end : undefined,
  };
}
