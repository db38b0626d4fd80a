import { readFileSync, truncateSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";

export interface Watched {
  readonly seconds: number;
  readonly "stall, ms": number;
  readonly "on the processor": number;
  readonly "server, MB": number;
  readonly "largest worker, MB": number;
}

function megabytesOf(pid: string): number {
  try {
    const status = readFileSync(`/proc/${pid}/status`, "utf8");
    return Math.round(Number(/VmRSS:\s+(\d+)/.exec(status)?.[1] ?? 0) / 1024);
  } catch {
    // It has just ended.
    return 0;
  }
}

/** Gives what watches the server while some work is done. The file is the one that probe.js writes. */
export function watcherOf(file: string): (work: () => Promise<unknown>) => Promise<Watched> {
  const [pid] = readFileSync(file, "utf8").split("\n");
  return async (work) => {
    truncateSync(file);
    let [server, worker] = [0, 0];
    const sample = (): void => {
      const children = readFileSync(`/proc/${pid}/task/${pid}/children`, "utf8").split(" ");
      server = Math.max(server, megabytesOf(pid));
      worker = Math.max(worker, ...children.filter(Boolean).map(megabytesOf));
    };
    const sampling = setInterval(sample, 50);
    const start = performance.now();
    await work().finally(() => clearInterval(sampling));
    const seconds = Math.round((performance.now() - start) / 100) / 10;
    // The last stall is written after the answer.
    await sleep(50);
    sample();
    const lines = readFileSync(file, "utf8").split("\n").filter(Boolean);
    const stalls: number[][] = lines.map((line) => JSON.parse(line));
    const longest = (at: number): number => Math.max(0, ...stalls.map((stall) => stall[at]));
    return {
      seconds,
      "stall, ms": longest(0),
      "on the processor": longest(1),
      "server, MB": server,
      "largest worker, MB": worker,
    };
  };
}
