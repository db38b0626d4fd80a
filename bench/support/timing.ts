export function percentile(times: readonly number[], share: number): number {
  return times.toSorted((first, second) => first - second)[Math.ceil(times.length * share) - 1];
}

export interface Timed {
  readonly milliseconds: number;
  readonly status: number;
  readonly text: string;
}

/** From sending a request to the last byte of its answer. */
export async function timed(url: string, init?: RequestInit): Promise<Timed> {
  const start = performance.now();
  const answer = await fetch(url, { ...init, signal: AbortSignal.timeout(120_000) });
  const text = await answer.text();
  return { milliseconds: performance.now() - start, status: answer.status, text };
}
