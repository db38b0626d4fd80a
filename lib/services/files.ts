import { readdir, readFile, stat } from "node:fs/promises";
import { join, sep } from "node:path";
import { joinRefusals, Refusal } from "../messages/refusal";
import { checkFileSize } from "../procedure/limits";
import { decodeText } from "../text/decode";

/** Runs a step on a file, and names that file in whatever refuses it. */
export async function inFile<Result>(
  path: string,
  step: () => Result | Promise<Result>,
): Promise<Result> {
  try {
    return await step();
  } catch (error) {
    if (error instanceof Refusal) {
      throw joinRefusals(
        error.all.map(({ kind, key, values }) => {
          const cause = new Refusal(kind, key, values).message;
          return { kind, key: "refusals.inFile", values: { path, cause } };
        }),
      );
    }
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (!code || !syscall) throw error;
    throw new Refusal("invalid", "refusals.fileUnusable", { path, cause: code });
  }
}

export function readBytes(path: string): Promise<Uint8Array> {
  return inFile(path, async () => {
    checkFileSize((await stat(path)).size);
    return readFile(path);
  });
}

export async function readText(path: string): Promise<string> {
  const bytes = await readBytes(path);
  return inFile(path, () => decodeText(bytes));
}

export async function isFolder(path: string): Promise<boolean> {
  return (await inFile(path, () => stat(path))).isDirectory();
}

/** The files below a folder, sorted, with `/` between the parts. Hidden ones are left out. */
export async function filesBelow(folder: string): Promise<string[]> {
  const names = await inFile(folder, () => readdir(folder, { recursive: true }));
  const files: string[] = [];
  for (const name of names.sort()) {
    const parts = name.split(sep);
    if (parts.some((part) => part.startsWith(".")) || (await isFolder(join(folder, name))))
      continue;
    files.push(parts.join("/"));
  }
  return files;
}
