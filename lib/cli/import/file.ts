import { isWordFile } from "../../formats/file-text";
import { rulebookIfAny } from "../../import/rulebook-file";
import { inFile, readBytes } from "../../services/files";
import type { ImportOptions } from "../import";
import { importCircularFile } from "./circular";

export async function importFile(path: string, options: ImportOptions): Promise<void> {
  const bytes = await readBytes(path);
  const rulebook = isWordFile(bytes, path) && (await inFile(path, () => rulebookIfAny(bytes)));
  if (rulebook) await (await import("./rulebook")).importRulebookFile(path, rulebook, options);
  else await importCircularFile(path, bytes, options);
}
