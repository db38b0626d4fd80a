import { spawn } from "node:child_process";
import { randomInt } from "node:crypto";
import fs from "node:fs";
import { createServer } from "node:net";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { lock } from "proper-lockfile";
import { Refusal } from "../../messages/refusal";
import { causeOf } from "../session";
import { clusterIn, clusterUrl, createCluster, prepareLaunch } from "./cluster";
import { clearStalePid, findPostmaster, lastPort, serverName } from "./postmaster";

/** How long a start may take, in milliseconds, with the recovery that follows a crash. */
export const startPatience = 120_000;

/** Failures that pass: a killed server's children are still leaving, or the port was just taken. */
const passing =
  /^killed$|still in use|could not create any TCP\/IP sockets|lock file .* already exists/;

/** Creates the cluster if need be, starts its server or adopts the running one, and gives its URL. */
export async function startServer(folder: string): Promise<string> {
  const cluster = clusterIn(folder);
  try {
    const running = findPostmaster(cluster);
    if (running?.isReady) return clusterUrl(cluster, running.port);
    fs.mkdirSync(folder, { recursive: true });
    return await inTurn(folder, async () => {
      if (!fs.existsSync(cluster)) await createCluster(folder);
      return clusterUrl(cluster, await bringUp(folder));
    });
  } catch (error) {
    if (!(error as NodeJS.ErrnoException).code) throw error;
    throw new Refusal("unavailable", "store.folder", { folder, cause: causeOf(error) });
  }
}

/** Ends every connection, writes a checkpoint and waits for the server to leave. */
export async function stopServer(folder: string): Promise<void> {
  const cluster = clusterIn(folder);
  const pid = findPostmaster(cluster)?.pid;
  if (!pid) return;
  process.kill(pid, "SIGINT");
  while (findPostmaster(cluster)?.pid === pid) await sleep(10);
}

async function inTurn<Result>(folder: string, work: () => Promise<Result>): Promise<Result> {
  for (;;) {
    const release = await lock(path.join(folder, "starting"), {
      realpath: false,
      // A stalled process may lose its turn. PostgreSQL's own lock still keeps out a second server.
      onCompromised: () => {},
    }).catch((error: NodeJS.ErrnoException) => {
      if (error.code !== "ELOCKED") throw error;
    });
    if (release) return work().finally(() => release().catch(() => {}));
    await sleep(50);
  }
}

async function bringUp(folder: string): Promise<number> {
  const cluster = clusterIn(folder);
  const deadline = Date.now() + startPatience;
  let attempt: Attempt | undefined;
  let cause = "ETIMEDOUT";
  while (Date.now() < deadline) {
    const running = findPostmaster(cluster);
    if (running?.isReady) return running.port;
    if (attempt?.failure !== undefined) {
      cause = attempt.failure;
      if (!passing.test(cause)) break;
      attempt = undefined;
      await sleep(250);
    } else if (!running && !attempt) attempt = await launch(folder);
    else await sleep(10);
  }
  throw new Refusal("unavailable", "store.cannotStart", { folder, cause });
}

interface Attempt {
  /** Set once the server has left: its last words. */
  failure?: string;
}

async function launch(folder: string): Promise<Attempt> {
  const cluster = clusterIn(folder);
  const { programs, dataPath, options } = prepareLaunch(cluster);
  clearStalePid(cluster);
  const port = await choosePort(lastPort(cluster));
  const logFile = path.join(folder, "postgres.log");
  const log = fs.openSync(logFile, "a", 0o600);
  const logged = fs.fstatSync(log).size;
  const parameters = [
    ...["-D", dataPath, "-h", "127.0.0.1", "-p", String(port)],
    `--cluster-name=${serverName(cluster)}`,
    "--unix-socket-directories=",
    "--log-checkpoints=off",
  ];
  // Detached, so that Ctrl-C in one terminal does not stop it under a command in another.
  const server = spawn(path.join(programs, "postgres"), parameters, {
    ...options,
    detached: true,
    stdio: ["ignore", log, log],
  });
  fs.closeSync(log);
  const attempt: Attempt = {};
  server.once("error", (error) => (attempt.failure = error.message));
  server.once("exit", (status) => {
    attempt.failure = status && fs.existsSync(logFile) ? lastWords(logFile, logged) : "killed";
  });
  server.unref();
  return attempt;
}

function lastWords(logFile: string, from: number): string {
  const words = fs.readFileSync(logFile).subarray(from).toString().trim();
  return /(?:FATAL|PANIC):\s+(.*)/.exec(words)?.[1] ?? words.slice(-300);
}

/**
 * Keeps the last port if it can, so that other processes' pools find the server again. A new one
 * lies below the range that systems give to outgoing connections, where it would soon be taken.
 */
async function choosePort(last: number | undefined): Promise<number> {
  let port = last;
  while (!port || !(await isFree(port))) port = randomInt(15_000, 32_000);
  return port;
}

function isFree(port: number): Promise<boolean> {
  return new Promise((resolve, reject) => {
    const probe = createServer((socket) => socket.destroy());
    probe.once("error", (error: NodeJS.ErrnoException) =>
      error.code === "EADDRINUSE" ? resolve(false) : reject(error),
    );
    probe.listen(port, "127.0.0.1", () => probe.close(() => resolve(true)));
  });
}
