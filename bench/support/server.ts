import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { openStore, type Store } from "@/lib/store/open";

export interface AppServer {
  readonly url: string;
  readonly pid: number;
  readonly stop: (signal?: NodeJS.Signals) => Promise<void>;
}

/** The production build of `rop serve`, on loopback. Run from the project's folder. */
export async function startApp(
  databaseUrl: string,
  port = 0,
  variables: Readonly<Record<string, string>> = {},
): Promise<AppServer> {
  const env = {
    ...process.env,
    LC_ALL: "C.UTF-8",
    ROP_DATA: "",
    ROP_PUBLIC_URL: "",
    SMTP_URL: "",
    DATABASE_URL: databaseUrl,
    ...variables,
  };
  const child = spawn(process.execPath, ["bin/rop.js", "serve", `--port=${port}`], {
    env,
    stdio: ["ignore", "pipe", "pipe"],
  });
  const ended = once(child, "exit");
  let printed = "";
  const url = await new Promise<string>((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.setEncoding("utf8").on("data", (text: string) => {
        printed = (printed + text).slice(-10_000);
        const address = /ready at (\S+)\n/.exec(printed)?.[1];
        if (address) resolve(address);
      });
    }
    void ended.then(() => reject(new Error(`rop serve ended:\n${printed}`)));
  });
  const stop = async (signal?: NodeJS.Signals): Promise<void> => {
    child.kill(signal);
    await ended;
  };
  return { url, pid: child.pid!, stop };
}

/** An embedded store that lasts as long as the work. */
export async function withTemporaryStore<Result>(
  work: (store: Store) => Promise<Result>,
): Promise<Result> {
  const data = mkdtempSync(path.join(tmpdir(), "rop-bench-"));
  const store = await openStore({ data });
  try {
    return await work(store);
  } finally {
    await store.close();
    rmSync(data, { recursive: true, force: true });
  }
}
