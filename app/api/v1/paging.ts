import { z } from "zod";
import { checkInput } from "@/lib/services/input";
import { type Page, pageOf, pageQuery } from "@/lib/services/page";
import type { Call } from "./endpoint";

export function pageAnswer(item: z.ZodType): z.ZodType {
  return z.object({
    items: z.array(item),
    total: z.int(),
    next: z.string().nullable().describe("The path of the next page"),
  });
}

export function withNext({ items, total, nextOffset }: Page<unknown>, { request }: Call): object {
  const url = new URL(request.url);
  url.searchParams.set("offset", String(nextOffset));
  return { items, total, next: nextOffset === undefined ? null : url.pathname + url.search };
}

/** The page of a whole list that the call asks for. */
export function paged(all: readonly unknown[], call: Call): object {
  return withNext(pageOf(all, checkInput(pageQuery, call.query)), call);
}
