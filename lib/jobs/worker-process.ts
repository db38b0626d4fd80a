import type { ChildProcess } from "node:child_process";
import { getPriority, setPriority } from "node:os";
import path from "node:path";
import { installationFolder } from "../store/installation";
import { countOutage } from "../store/outages";
import type { Job, JobAnswer, WorkerReply } from "./job";
import type { LaneLimits } from "./lanes";

const idleSeconds = 600;

/** A worker that holds more after a job is not kept, since it would never give the memory back. */
const keptMegabytes = 1024;

/** In milliseconds. A job that ends this soon after its reader has gone keeps its worker warm. */
const grace = 1000;

const lowestPriority = 19;

/** A process, since native code in a thread can be neither capped, stopped nor survived if it fails. */
export class WorkerProcess {
  private readonly child: ChildProcess;
  private timer?: NodeJS.Timeout;
  private finish?: (answer: JobAnswer) => void;
  private outages = 0;
  isUsable = true;

  constructor(private readonly limits: LaneLimits) {
    // Asked for at run time, so that Next's bundler does not try to follow the program.
    const { fork } = process.getBuiltinModule("node:child_process");
    const program = path.join(installationFolder(), "dist", "worker.mjs");
    this.child = fork(program, [String(limits.megabytes)], {
      // Below the cap, so that garbage is collected before it counts against it.
      execArgv: [`--max-old-space-size=${Math.floor(limits.megabytes * 0.75)}`, "--expose-gc"],
      stdio: ["ignore", "ignore", "inherit", "ipc"],
      serialization: "advanced",
    });
    this.child.on("message", ({ answer, megabytes, outages }: WorkerReply) => {
      // So that the front answers 503, as it does when the database fails the server itself.
      if (outages > this.outages) countOutage();
      this.outages = outages;
      if (megabytes > keptMegabytes) this.stop();
      this.finish?.(answer);
    });
    this.child.on("error", ({ name, message, stack }) => {
      this.stop();
      this.finish?.({ error: { name, message, stack } });
    });
    this.child.once("exit", (status, signal) => {
      this.isUsable = false;
      this.finish?.(this.answerOnExit(status, signal));
    });
    // While a job runs, its timer keeps this process alive. An idle worker must not.
    this.child.unref();
    this.child.channel?.unref();
    this.yieldProcessor();
  }

  /** Never fails. One job at a time. */
  run(job: Job, signal?: AbortSignal): Promise<JobAnswer> {
    const abandon = (): void => void this.stopAfter(grace);
    signal?.addEventListener("abort", abandon);
    this.stopAfter(this.limits.seconds * 1000);
    return new Promise<JobAnswer>((resolve) => {
      this.finish = resolve;
      this.child.send(job);
    })
      .catch(({ name, message, stack }: Error) => ({ error: { name, message, stack } }))
      .finally(() => {
        signal?.removeEventListener("abort", abandon);
        this.finish = undefined;
        this.stopAfter(idleSeconds * 1000).unref();
      });
  }

  /** Windows has no such signal. */
  pause(milliseconds: number): void {
    if (process.platform === "win32" || !this.child.kill("SIGSTOP")) return;
    const resume = (): void => {
      process.off("exit", resume);
      this.child.kill("SIGCONT");
    };
    // While it is halted, it could not see that the server has gone.
    process.once("exit", resume);
    setTimeout(resume, milliseconds);
  }

  stop(): void {
    this.isUsable = false;
    if (this.finish) this.child.ref();
    this.child.kill("SIGKILL");
  }

  private stopAfter(milliseconds: number): NodeJS.Timeout {
    clearTimeout(this.timer);
    return (this.timer = setTimeout(() => this.stop(), milliseconds));
  }

  /** It is killed when past its time or its memory, and Node aborts when its heap is full. */
  private answerOnExit(status: number | null, signal: NodeJS.Signals | null): JobAnswer {
    const { heavy: key, seconds } = this.limits;
    return signal === "SIGKILL" || signal === "SIGABRT"
      ? { faults: [{ kind: "too-large", key, values: { seconds } }] }
      : { error: { name: "Error", message: `A worker stopped with ${signal ?? status}` } };
  }

  private yieldProcessor(): void {
    const { pid } = this.child;
    try {
      if (pid) setPriority(pid, Math.min(getPriority() + this.limits.niceness, lowestPriority));
    } catch {
      // Some sandboxes forbid it. The work is still off the main thread.
    }
  }
}
