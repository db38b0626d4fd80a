import type { Job, JobAnswer } from "./job";
import type { LaneLimits } from "./lanes";
import { WorkerProcess } from "./worker-process";

const abandoned: JobAnswer = { faults: [{ kind: "unavailable", key: "jobs.abandoned" }] };

/** The workers of one lane, started when they are first needed, and the jobs that wait for them. */
export class WorkerPool {
  private running = 0;
  private idle: WorkerProcess[] = [];
  private readonly working = new Set<WorkerProcess>();
  private readonly waiting = new Set<() => void>();

  constructor(private readonly limits: LaneLimits) {}

  /** Never fails. After the signal, a job gives up its place in the queue or is stopped. */
  async run(job: Job, signal?: AbortSignal): Promise<JobAnswer> {
    if (signal?.aborted) return abandoned;
    if (this.running < this.limits.running) this.running++;
    else if (this.waiting.size >= this.limits.waiting)
      return { faults: [{ kind: "unavailable", key: this.limits.busy }] };
    else if (!(await this.turn(signal))) return abandoned;
    try {
      if (signal?.aborted) return abandoned;
      this.idle = this.idle.filter(({ isUsable }) => isUsable);
      const worker = this.idle.pop() ?? new WorkerProcess(this.limits);
      this.working.add(worker);
      const answer = await worker.run(job, signal);
      this.working.delete(worker);
      this.idle.push(worker);
      return signal?.aborted ? abandoned : answer;
    } finally {
      const [next] = this.waiting;
      if (next) next();
      else this.running--;
    }
  }

  pause(milliseconds: number): void {
    for (const worker of this.working) worker.pause(milliseconds);
  }

  /** True once a worker is free, and false if the signal comes first. */
  private turn(signal?: AbortSignal): Promise<boolean> {
    return new Promise((resolve) => {
      const leave = (): void => {
        this.waiting.delete(leave);
        signal?.removeEventListener("abort", leave);
        resolve(!signal?.aborted);
      };
      this.waiting.add(leave);
      signal?.addEventListener("abort", leave);
    });
  }
}
