import { execFile } from "node:child_process";
import { randomBytes } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { promisify } from "node:util";
import { Refusal } from "../../messages/refusal";
import { findPrograms, type SystemAccount } from "./programs";

const nobody = 65534;
const user = "rop";
const passwordFile = "rop-password";

/** PostgreSQL's own files, inside a store's folder. */
export function clusterIn(folder: string): string {
  return path.join(folder, "postgres");
}

export function clusterUrl(cluster: string, port: number): string {
  const password = fs.readFileSync(path.join(cluster, passwordFile), "utf8");
  return `postgresql://${user}:${password}@127.0.0.1:${port}/postgres`;
}

export interface Launch {
  readonly programs: string;
  /** What to give PostgreSQL as its `-D`. */
  readonly dataPath: string;
  readonly options: SystemAccount & { readonly cwd: string; readonly env: NodeJS.ProcessEnv };
}

/** Readies a cluster's owner and mode, and says how to run PostgreSQL's programs on it. */
export function prepareLaunch(cluster: string): Launch {
  const account = process.getuid?.() === 0 ? handOver(cluster) : {};
  fs.chmodSync(cluster, 0o700);
  // The account may be barred from the folders above, such as root's home. The child enters the
  // cluster while it is still root, and Linux then lets it name that folder without passing them.
  const isBorrowed = account.uid !== undefined && process.platform === "linux";
  const env = { ...process.env };
  for (const name of Object.keys(env)) if (/^(PG|LC_|LANG)/.test(name)) delete env[name];
  return {
    programs: findPrograms(account),
    dataPath: isBorrowed ? "/proc/self/cwd" : cluster,
    options: { ...account, cwd: cluster, env: { ...env, LC_ALL: "C" } },
  };
}

/** Root runs a cluster as its owner, and gives one of its own to `nobody`. */
function handOver(cluster: string): SystemAccount {
  const { uid, gid } = fs.statSync(cluster);
  if (uid !== 0) return { uid, gid };
  for (const name of [...fs.readdirSync(cluster, { recursive: true }), "."]) {
    fs.lchownSync(path.join(cluster, String(name)), nobody, nobody);
  }
  return { uid: nobody, gid: nobody };
}

/** Builds it aside and renames it, so that an interrupted start leaves no half of a cluster. */
export async function createCluster(folder: string): Promise<void> {
  const partial = fs.mkdtempSync(`${clusterIn(folder)}-new-`);
  try {
    const { programs, dataPath, options } = prepareLaunch(partial);
    const run = async (program: string, parameters: string[], input?: string): Promise<void> => {
      const running = promisify(execFile)(path.join(programs, program), parameters, options);
      running.child.stdin?.on("error", () => {}).end(input);
      await running.catch(({ stderr, message }: { stderr?: string; message: string }) => {
        const cause = stderr?.trim() || message;
        throw new Refusal("unavailable", "store.cannotStart", { folder, cause });
      });
    };
    await run("initdb", ["-D", dataPath, "-U", user, "--auth=reject", ...localeParameters()]);
    const password = randomBytes(24).toString("hex");
    const single = ["--single", "-D", dataPath, "-c", "exit_on_error=on", "postgres"];
    await run("postgres", single, `ALTER ROLE ${user} PASSWORD '${password}'\n`);
    const write = (name: string, content: string): void => {
      const file = path.join(partial, name);
      fs.writeFileSync(file, content, { mode: 0o600, flush: true });
      if (options.uid !== undefined) fs.lchownSync(file, options.uid, options.gid ?? options.uid);
    };
    write("pg_hba.conf", "host all all 127.0.0.1/32 scram-sha-256\n");
    write(passwordFile, password);
    fs.renameSync(partial, clusterIn(folder));
  } finally {
    fs.rmSync(partial, { recursive: true, force: true });
  }
}

/** Sorting is by code point on every system. Without a Unicode ctype, search would not fold É or Ж. */
function localeParameters(): string[] {
  const ctype = { linux: "C.UTF-8", win32: "en-US" }[process.platform as string] ?? "en_US.UTF-8";
  const builtIn = ["--locale-provider=builtin", "--builtin-locale=C.UTF-8"];
  return ["--encoding=UTF8", "--locale=C", `--lc-ctype=${ctype}`, ...builtIn];
}
