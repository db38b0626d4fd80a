import { existsSync, readdirSync, readFileSync } from "node:fs";
import path from "node:path";

export const corpusFolder = path.resolve(
  process.env.ROP_CORPUS || path.join(__dirname, "../../../shared/corpus"),
);

export const hasCorpus = existsSync(corpusFolder);

export function corpusPath(...names: string[]): string {
  return path.join(corpusFolder, ...names);
}

export function readCorpus(...names: string[]): string {
  return readFileSync(corpusPath(...names), "utf8");
}

/** The names of the files in one folder of the corpus, sorted. */
export function listCorpus(folder: string, extension = ""): string[] {
  return readdirSync(corpusPath(folder))
    .filter((name) => name.endsWith(extension))
    .sort();
}
