import { z } from "zod";
import { mapInTurns } from "@/lib/jobs/in-turns";

/** Through JSON first, so that instants are text as the schema describes them. */
function cutTo(shape: z.core.$ZodType, value: unknown): string {
  return JSON.stringify(z.parse(shape, JSON.parse(JSON.stringify(value))));
}

/** A result as JSON, cut to its shape. A page of a list can be long, so it is written item by item. */
export async function answerText(shape: z.ZodType, result: unknown): Promise<string> {
  const list: unknown = shape instanceof z.ZodObject && shape.shape.items;
  if (!(list instanceof z.ZodArray)) return cutTo(shape, result);
  const { items, ...rest } = result as { items: unknown[] };
  const written = await mapInTurns(items, (item) => cutTo(list.element, item));
  return cutTo(shape, { ...rest, items: [] }).replace(
    '"items":[]',
    () => `"items":[${written.join(",")}]`,
  );
}
