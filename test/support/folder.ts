import { mkdtempSync } from "node:fs";
import path from "node:path";

/** Shared by all the tests of a run. It is removed when the run ends, with any server in it. */
export const runFolder = process.env.ROP_TEST_FOLDER!;

/** A new empty folder that lasts until the run ends. */
export function temporaryFolder(): string {
  return mkdtempSync(path.join(runFolder, "folder-"));
}
