import { MadeOnce } from "@/lib/jobs/made-once";

/** A making that ends when the test says so. */
function slowMaking() {
  const signals: AbortSignal[] = [];
  let finish!: (value: number[]) => void;
  const value = new Promise<number[]>((resolve) => (finish = resolve));
  return { signals, finish, make: (signal: AbortSignal) => (signals.push(signal), value) };
}

const store = () => new MadeOnce<number[]>(3, ({ length }) => length);

test("a making goes on for the others when the first to ask has gone", async () => {
  const [files, first] = [store(), new AbortController()];
  const { make, signals, finish } = slowMaking();
  const [left, stayed] = [files.get("a", make, first.signal), files.get("a", make)];
  first.abort();
  await expect(left).rejects.toMatchObject({ key: "jobs.abandoned" });
  expect(signals.map(({ aborted }) => aborted)).toEqual([false]);
  finish([1]);
  expect(await stayed).toEqual([1]);
});

test("a making stops when the last has gone, and the next to ask starts another", async () => {
  const [files, reader] = [store(), new AbortController()];
  const { make, signals } = slowMaking();
  const left = files.get("a", make, reader.signal);
  reader.abort();
  await expect(left).rejects.toThrow();
  expect(signals[0].aborted).toBe(true);
  expect(await files.get("a", async () => [2])).toEqual([2]);
});

test("a failure is not kept, nor more than there is room for", async () => {
  const files = store();
  await expect(files.get("a", () => Promise.reject(new Error("Away")))).rejects.toThrow("Away");
  expect(await files.get("a", async () => [1, 1])).toEqual([1, 1]);
  expect(await files.get("a", async () => [2, 2])).toEqual([1, 1]);
  await files.get("b", async () => [3, 3]);
  expect(await files.get("a", async () => [4, 4])).toEqual([4, 4]);
});
