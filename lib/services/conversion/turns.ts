import { Refusal } from "../../messages/refusal";

const limits = { running: 2, waiting: 10 } as const;

/** Next loads this module once for each route, and all of them must share the limits. */
const shared = globalThis as { conversionTurns?: { running: number; waiting: (() => void)[] } };
const turns = (shared.conversionTurns ??= { running: 0, waiting: [] });

/** Lets only a few heavy conversions run at once, of whatever kind. */
export async function inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
  if (turns.waiting.length >= limits.waiting) throw new Refusal("unavailable", "word.refused.busy");
  if (turns.running < limits.running) turns.running++;
  else await new Promise<void>((start) => turns.waiting.push(start));
  try {
    return await work();
  } finally {
    const next = turns.waiting.shift();
    if (next) next();
    else turns.running--;
  }
}
