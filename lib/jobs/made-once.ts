import { LRUCache } from "lru-cache";
import { Refusal } from "../messages/refusal";

interface Making<Value> {
  readonly value: Promise<Value>;
  readonly stop: AbortController;
  askers: number;
}

function untilAborted<Value>(value: Promise<Value>, signal?: AbortSignal): Promise<Value> {
  return new Promise((resolve, reject) => {
    const leave = (): void => reject(new Refusal("unavailable", "jobs.abandoned"));
    if (signal?.aborted) leave();
    signal?.addEventListener("abort", leave);
    value.then(resolve, reject).finally(() => signal?.removeEventListener("abort", leave));
  });
}

/** Keeps what was made, up to a size. Those who ask at once share one making, which stops when the last has gone. */
export class MadeOnce<Value extends object> {
  private readonly made: LRUCache<string, Value>;
  private readonly makings = new Map<string, Making<Value>>();

  constructor(maxSize: number, sizeOf: (value: Value, key: string) => number) {
    this.made = new LRUCache({ maxSize, sizeCalculation: sizeOf });
  }

  /** The key must name all that the value depends on. A failure is not kept. */
  async get(
    key: string,
    make: (signal: AbortSignal) => Promise<Value>,
    signal?: AbortSignal,
  ): Promise<Value> {
    const known = this.made.get(key);
    if (known) return known;
    const making = this.makings.get(key) ?? this.start(key, make);
    making.askers++;
    try {
      return await untilAborted(making.value, signal);
    } finally {
      if (--making.askers === 0) {
        this.makings.delete(key);
        making.stop.abort();
      }
    }
  }

  private start(key: string, make: (signal: AbortSignal) => Promise<Value>): Making<Value> {
    const stop = new AbortController();
    const value = make(stop.signal).then((made) => {
      this.made.set(key, made);
      return made;
    });
    const making = { value, stop, askers: 0 };
    this.makings.set(key, making);
    return making;
  }
}
