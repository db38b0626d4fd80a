import fs from "node:fs";
import path from "node:path";

/** The main process of a running server, as its postmaster.pid describes it. */
export interface Postmaster {
  readonly pid: number;
  readonly port: number;
  readonly isReady: boolean;
}

/** Marks the server's command line. A copy of the folder gets another name; a moved one keeps it. */
export function serverName(cluster: string): string {
  const { dev, ino } = fs.statSync(cluster, { bigint: true });
  return `rop-${dev}-${ino}`;
}

export function findPostmaster(cluster: string): Postmaster | undefined {
  const lines = readIfThere(path.join(cluster, "postmaster.pid")).split("\n");
  const pid = Number(lines[0]);
  if (!(pid > 0) || !isServing(pid, cluster)) return undefined;
  return { pid, port: Number(lines[3]), isReady: lines[7]?.trim() === "ready" };
}

/** The port of the last start, from the command line that PostgreSQL keeps. */
export function lastPort(cluster: string): number | undefined {
  const port = /"-p" "(\d+)"/.exec(readIfThere(path.join(cluster, "postmaster.opts")))?.[1];
  return port ? Number(port) : undefined;
}

/**
 * Call it only when no postmaster was found. PostgreSQL clears the file of a process that has gone,
 * but not that of a zombie, nor one whose number another process has taken since a reboot.
 */
export function clearStalePid(cluster: string): void {
  const file = path.join(cluster, "postmaster.pid");
  const pid = Number.parseInt(readIfThere(file));
  if (!(pid > 0) || exists(pid)) fs.rmSync(file, { force: true });
}

function isServing(pid: number, cluster: string): boolean {
  if (process.platform !== "linux") return exists(pid);
  const commandLine = readIfThere(`/proc/${pid}/cmdline`).split("\0");
  return commandLine.includes(`--cluster-name=${serverName(cluster)}`);
}

function exists(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

function readIfThere(file: string): string {
  try {
    return fs.readFileSync(file, "utf8");
  } catch (error) {
    if (["ENOENT", "ESRCH"].includes((error as NodeJS.ErrnoException).code ?? "")) return "";
    throw error;
  }
}
