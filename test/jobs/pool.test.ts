import { exportLocaleOf, newPublication } from "@/lib/formats/export-locale";
import type { Job } from "@/lib/jobs/job";
import { type LaneLimits, lanes } from "@/lib/jobs/lanes";
import { WorkerPool } from "@/lib/jobs/pool";
import { rulebookFile } from "@/test/support/word-source";

const quick: Job = { table: "conversions", name: "word", inputs: [rulebookFile] };

/** Typesetting, which is native code, for a minute or more. */
const long: Job = {
  table: "computations",
  name: "writePdf",
  inputs: [
    newPublication(exportLocaleOf("en"), "2005-01-01", {
      title: "Long",
      parts: Array(20_000).fill({ type: "notice", text: "The Bureau examines it. ".repeat(100) }),
    }),
  ],
};

const poolWith = (limits: Partial<LaneLimits>) =>
  new WorkerPool({ ...lanes.pages, running: 1, ...limits });

const refused = (key: string) => ({ faults: [expect.objectContaining({ key })] });

test("a job past its time is refused", async () => {
  expect(await poolWith({ seconds: 0.2 }).run(long)).toEqual(refused("jobs.heavy"));
});

test("a job past its memory is refused, and the next gets a new worker", async () => {
  const pool = poolWith({ megabytes: 400, seconds: 3600 });
  const [first, second] = await Promise.all([pool.run(long), pool.run(quick)]);
  expect(first).toEqual(refused("jobs.heavy"));
  expect(second).toHaveProperty("result");
});

test("a reader who has gone frees the worker, and a place in the queue", async () => {
  const pool = poolWith({ waiting: 1, seconds: 3600 });
  const [running, waiting] = [new AbortController(), new AbortController()];
  const stopped = pool.run(long, running.signal);
  const left = pool.run(long, waiting.signal);
  expect(await pool.run(quick)).toEqual(refused("jobs.busy"));
  waiting.abort();
  expect(await left).toEqual(refused("jobs.abandoned"));
  const next = pool.run(quick);
  running.abort();
  expect(await stopped).toEqual(refused("jobs.abandoned"));
  expect(await next).toHaveProperty("result");
});

test("a fault of ours, or an argument that cannot be copied, fails only its own job", async () => {
  const pool = poolWith({});
  expect(await pool.run({ ...long, inputs: [] })).toMatchObject({ error: { name: "TypeError" } });
  expect(await pool.run({ ...quick, inputs: [() => 1] })).toHaveProperty("error");
  expect(await pool.run(quick)).toHaveProperty("result");
});

test("a job that was paused goes on to its end", async () => {
  const pool = poolWith({});
  const answer = pool.run(quick);
  pool.pause(50);
  expect(await answer).toHaveProperty("result");
});
