import { createHash } from "node:crypto";
import { createReadStream } from "node:fs";
import { createInterface } from "node:readline";
import { pipeline } from "node:stream";
import { createGunzip } from "node:zlib";
import { Refusal } from "../../messages/refusal";

/**
 * A backup is gzipped lines of JSON: a header; for each table, its name and then a string for each
 * row, in PostgreSQL's own notation; and last the SHA-256 of all the lines before.
 */
export const format = "rop-backup";

export const formatVersion = 1;

export interface Header {
  readonly format: typeof format;
  readonly version: number;
  readonly migrations: readonly { readonly name: string; readonly checksum: string }[];
}

export type BackupLine = Header | { readonly table: string } | string;

export async function* writeLines(lines: AsyncIterable<BackupLine>): AsyncGenerator<string> {
  const hash = createHash("sha256");
  for await (const line of lines) {
    const text = `${JSON.stringify(line)}\n`;
    hash.update(text);
    yield text;
  }
  yield `${JSON.stringify({ sha256: hash.digest("hex") })}\n`;
}

/** Refuses a file that is not a backup at its first line, and one that is damaged by its last. */
export async function* readLines(path: string): AsyncGenerator<BackupLine> {
  const hash = createHash("sha256");
  let [isBackup, isWhole] = [false, false];
  const input = pipeline(createReadStream(path), createGunzip(), () => undefined);
  try {
    for await (const text of createInterface({ input, crlfDelay: Infinity })) {
      const line = JSON.parse(text) as BackupLine | { sha256: string };
      isBackup ||= (line as Partial<Header> | null)?.format === format;
      if (!isBackup) break;
      isWhole =
        typeof line === "object" && "sha256" in line && line.sha256 === hash.copy().digest("hex");
      hash.update(`${text}\n`);
      if (typeof line === "string" || !("sha256" in line)) yield line;
    }
  } catch (error) {
    if ((error as NodeJS.ErrnoException).syscall) throw error;
    isWhole = false;
    // Without gzip's signature it never was a backup. Cut short, it may have been.
    isBackup ||= !(error instanceof SyntaxError) && !/header check/.test((error as Error).message);
  } finally {
    input.destroy();
  }
  if (!isWhole) throw new Refusal("invalid", isBackup ? "record.damaged" : "record.notBackup");
}
