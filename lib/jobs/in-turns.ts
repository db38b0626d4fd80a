import { setImmediate } from "node:timers/promises";

const turnMilliseconds = 25;

/** `map`, for many small steps that would add up to a stall: other requests get a turn between them. */
export async function mapInTurns<Item, Result>(
  items: readonly Item[],
  step: (item: Item, index: number) => Result | Promise<Result>,
): Promise<Result[]> {
  const results: Result[] = [];
  let began = performance.now();
  for (const [index, item] of items.entries()) {
    results.push(await step(item, index));
    if (performance.now() - began < turnMilliseconds) continue;
    await setImmediate();
    began = performance.now();
  }
  return results;
}
