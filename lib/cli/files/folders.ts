import { join, resolve } from "node:path";
import { Refusal } from "../../messages/refusal";
import { filesBelow } from "../../services/files";
import { translate } from "../words";
import { writeResult } from "./output";

const documentEnding = /\.(?:md|markdown|txt|doc[xm]?)$/i;

/** The documents below a folder: each one's path, by its name without the ending. */
export async function documentsIn(folder: string): Promise<Map<string, string>> {
  const documents = new Map<string, string>();
  for (const file of await filesBelow(folder)) {
    // Word keeps such a file beside each document that is open.
    if (/(?:^|\/)~\$/.test(file)) continue;
    const path = join(folder, file);
    const name = file.replace(documentEnding, "").normalize("NFC");
    const other = documents.get(name);
    if (other) throw new Refusal("invalid", "commands.sameName", { path, other });
    if (documentEnding.test(file)) documents.set(name, path);
    else console.error(translate("commands.passedOver", { path }));
  }
  return documents;
}

interface Batch {
  readonly names: readonly string[];
  readonly inputs: readonly string[];
  readonly output: string;
  readonly ending: string;
}

/** Writes one result a name. A file that is refused is reported, and the others go on. */
export async function writeEach(
  { names, inputs, output, ending }: Batch,
  resultOf: (name: string) => Promise<string | Uint8Array>,
): Promise<void> {
  if (names.length === 0) throw new Refusal("invalid", "commands.noDocuments");
  if (inputs.some((input) => resolve(input) === resolve(output))) {
    throw new Refusal("invalid", "commands.wouldOverwrite", { path: output });
  }
  for (const name of names) {
    try {
      await writeResult(await resultOf(name), join(output, `${name}.${ending}`));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      console.error(error.message);
      process.exitCode = 1;
    }
  }
}
