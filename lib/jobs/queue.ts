import { Refusal } from "../messages/refusal";

const limits = { running: 2, waiting: 10 } as const;

/** Next loads this module once for each route, and all of them must share the limits. */
const shared = globalThis as { conversionQueue?: { running: number; waiting: (() => void)[] } };
const queue = (shared.conversionQueue ??= { running: 0, waiting: [] });

/** Lets only a few heavy conversions run at once, of whatever kind. */
export async function queued<Result>(work: () => Promise<Result>): Promise<Result> {
  if (queue.waiting.length >= limits.waiting) throw new Refusal("unavailable", "word.refused.busy");
  if (queue.running < limits.running) queue.running++;
  else await new Promise<void>((start) => queue.waiting.push(start));
  try {
    return await work();
  } finally {
    const next = queue.waiting.shift();
    if (next) next();
    else queue.running--;
  }
}
