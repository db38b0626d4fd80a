import { existsSync } from "node:fs";
import { homedir } from "node:os";
import path from "node:path";

/** The folder that holds prisma/, content/ and the built app, whether we run from source or a bundle. */
export function installationFolder(): string {
  // Turbopack gives modules a folder that does not exist. The server runs in the right one.
  let folder = existsSync(__dirname) ? __dirname : process.cwd();
  while (!existsSync(path.join(folder, "prisma", "schema.prisma"))) {
    if (folder === path.dirname(folder)) throw new Error(`No prisma/ above ${__dirname}`);
    folder = path.dirname(folder);
  }
  return folder;
}

/** A checkout has the sources. An installed package has only what was built from them. */
export function isCheckout(): boolean {
  return existsSync(path.join(installationFolder(), "bin", "checkout"));
}

/** An installed package keeps its stores outside its own folder, which an upgrade replaces. */
export function defaultDataFolder(demo: boolean): string {
  const name = demo ? "demo" : "store";
  if (isCheckout()) return path.join(installationFolder(), ".data", name);
  const home = process.env.XDG_DATA_HOME || path.join(homedir(), ".local", "share");
  return path.join(home, "rop", name);
}
