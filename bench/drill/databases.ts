import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { chownSync, mkdtempSync, rmSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { clusterIn } from "@/lib/store/embedded/cluster";
import { findPostmaster } from "@/lib/store/embedded/postmaster";
import { openStore, type Store } from "@/lib/store/open";
import { withTemporaryStore } from "../support/server";

/** A database that the drill started itself, and so may kill. */
export interface Victim {
  readonly store: Store;
  /** What tells `rop` where the store is. */
  readonly variables: Readonly<Record<string, string>>;
  readonly kill: () => void;
}

type Drill = (victim: Victim) => Promise<void>;

export async function untilItWorks<Result>(attempt: () => Promise<Result>): Promise<Result> {
  for (let left = 600; ; left -= 1) {
    try {
      return await attempt();
    } catch (error) {
      if (left === 0) throw error;
      await sleep(200);
    }
  }
}

/** The product itself must bring this one back. */
export function onEmbedded(drill: Drill): Promise<void> {
  return withTemporaryStore((store) => {
    const folder = store.folder ?? "";
    const kill = (): void => {
      const postmaster = findPostmaster(clusterIn(folder));
      if (!postmaster) throw new Error("The embedded server is not running");
      process.kill(postmaster.pid, "SIGKILL");
    };
    return drill({ store, variables: { ROP_DATA: folder }, kill });
  });
}

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, "127.0.0.1");
  await once(probe, "listening");
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return port;
}

const nobody = 65534;

/** A new cluster from the programs in this folder, restarted when it dies as a service manager would. */
export async function onInstalled(programs: string, drill: Drill): Promise<void> {
  const folder = mkdtempSync(path.join(tmpdir(), "rop-drill-"));
  const user = process.getuid?.() === 0 ? { uid: nobody, gid: nobody } : {};
  if (user.uid) chownSync(folder, nobody, nobody);
  const options = { ...user, cwd: folder, stdio: "ignore" } as const;
  execFileSync(
    path.join(programs, "initdb"),
    ["-D", folder, "-U", "rop", "-A", "trust", "-E", "UTF8", "--locale=C.UTF-8"],
    options,
  );
  const port = String(await freePort());
  let server = undefined as ChildProcess | undefined;
  let isWanted = true;
  const supervised = (async () => {
    while (isWanted) {
      server = spawn(
        path.join(programs, "postgres"),
        ["-D", folder, "-h", "127.0.0.1", "-p", port, "-k", ""],
        options,
      );
      await once(server, "exit");
      await sleep(300);
    }
  })();
  try {
    Object.assign(process.env, {
      ROP_DATA: "",
      DATABASE_URL: `postgres://rop@127.0.0.1:${port}/postgres`,
    });
    const store = await untilItWorks(() => openStore());
    await drill({ store, variables: {}, kill: () => void server?.kill("SIGKILL") }).finally(
      store.close,
    );
  } finally {
    isWanted = false;
    server?.kill("SIGINT");
    await supervised;
    rmSync(folder, { recursive: true, force: true });
  }
}
