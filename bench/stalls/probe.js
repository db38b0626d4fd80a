// Preloaded into `rop serve`. Writes its process id, and then a line for each stall of its main thread.
const fs = require("node:fs");
const { isMainThread } = require("node:worker_threads");

const tick = 5;
const shortestStall = 20;

/** Milliseconds on the clock, and those that this thread has had of a processor. */
function times() {
  const [nanoseconds] = fs.readFileSync("/proc/thread-self/schedstat", "utf8").split(" ");
  return [performance.now(), nanoseconds / 1e6];
}

if (isMainThread && process.argv.includes("serve")) {
  const file = process.env.ROP_STALLS;
  fs.writeFileSync(file, `${process.pid}\n`);
  let last = times();
  setInterval(() => {
    const [before, after] = [last, (last = times())];
    const stall = after.map((time, at) => Math.round(time - before[at]));
    if (stall[0] >= shortestStall) fs.appendFileSync(file, `${JSON.stringify(stall)}\n`);
  }, tick).unref();
}
