import { spawn, type ChildProcessWithoutNullStreams } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { runFolder } from "./folder";

export interface RopOptions {
  readonly env?: Record<string, string | undefined>;
  readonly cwd?: string;
  readonly input?: string | Uint8Array;
}

export interface RopResult {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

export interface RunningRop {
  readonly child: ChildProcessWithoutNullStreams;
  /** What it has printed so far. */
  readonly output: { stdout: string; stderr: string };
  readonly ended: Promise<RopResult>;
}

/** Starts the real command, in English. Unless told otherwise, its store is one of the test run. */
export function startRop(parameters: string[], { env, cwd, input }: RopOptions = {}): RunningRop {
  const data = env?.DATABASE_URL ? undefined : path.join(runFolder, "default");
  const child = spawn(process.execPath, [path.join(__dirname, "../../bin/rop.js"), ...parameters], {
    cwd,
    env: { ...process.env, LC_ALL: "C.UTF-8", ROP_DATA: data, ...env },
  });
  const output = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"] as const) {
    child[stream].setEncoding("utf8").on("data", (text) => (output[stream] += text));
  }
  child.stdin.on("error", () => {}).end(input);
  const ended = once(child, "close").then(([status]) => ({ status, ...output }));
  return { child, output, ended };
}

/** Runs the real command to its end: `await rop(["import", file, "--data", folder])`. */
export function rop(parameters: string[], options?: RopOptions): Promise<RopResult> {
  return startRop(parameters, options).ended;
}
