import { z } from "zod";
import { type Page, pageOf, type pageQuery } from "@/lib/services/page";
import type { Call } from "./endpoint";

interface PageAnswer<Item> {
  readonly items: readonly Item[];
  readonly total: number;
  readonly next: string | null;
}

export function pageAnswer<Item extends z.ZodType>(
  item: Item,
): z.ZodType<unknown, PageAnswer<z.input<Item>>> {
  return z.object({
    items: z.array(item),
    total: z.int(),
    next: z.string().nullable().describe("The path of the next page"),
  });
}

export function withNext<Item>(
  { items, total, nextOffset }: Page<Item>,
  { request }: Call,
): PageAnswer<Item> {
  const url = new URL(request.url);
  url.searchParams.set("offset", String(nextOffset));
  return { items, total, next: nextOffset === undefined ? null : url.pathname + url.search };
}

/** The page of a whole list that the call asks for. */
export function paged<Item>(
  all: readonly Item[],
  call: Call<string, z.output<typeof pageQuery>>,
): PageAnswer<Item> {
  return withNext(pageOf(all, call.query), call);
}
