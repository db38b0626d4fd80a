import { mkdir, writeFile } from "node:fs/promises";
import { dirname } from "node:path";
import { inFile } from "../../services/files";

/** To the file named, or else to standard output. */
export async function writeResult(result: string | Uint8Array, path?: string): Promise<void> {
  if (path === undefined || path === "-") {
    process.stdout.write(result);
    return;
  }
  await inFile(path, async () => {
    await mkdir(dirname(path), { recursive: true });
    await writeFile(path, result);
  });
}
