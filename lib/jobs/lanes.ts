import type { MessageKey } from "../messages/catalogue";

export interface LaneLimits {
  /** How many workers it may have. */
  readonly running: number;
  /** How many jobs may wait for one. The next is refused. */
  readonly waiting: number;
  /** For one job, from when it starts. */
  readonly seconds: number;
  /** For one worker, native code included. */
  readonly megabytes: number;
  /** From 0, the server's own, to 19, which gets the processor only when nothing else wants it. */
  readonly niceness: number;
  readonly busy: MessageKey;
  readonly heavy: MessageKey;
}

const usual = {
  running: 2,
  waiting: 200,
  seconds: 120,
  megabytes: 2048,
  niceness: 10,
  busy: "jobs.busy",
  heavy: "jobs.heavy",
} as const;

/** A worker does one job at a time, which may need one for a transaction and one beside it. */
export const workerConnections = 2;

/** Each kind of work has workers and a queue of its own, so that none waits behind another kind. */
export const lanes = {
  /** Few may wait, since each holds its file. */
  uploads: { ...usual, waiting: 10, busy: "word.refused.busy", heavy: "word.refused.heavy" },
  /** A change holds locks that others may be waiting for, so it yields less and has longer. */
  changes: { ...usual, waiting: 50, seconds: 300, niceness: 5 },
  pages: usual,
  /** Those who are not signed in cannot keep the Bureau and the Board waiting. */
  publicPages: usual,
  downloads: usual,
  pdf: { ...usual, seconds: 600, heavy: "pdf.tooHeavy" },
} as const satisfies Record<string, LaneLimits>;

export type Lane = keyof typeof lanes;
