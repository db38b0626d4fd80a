import { isWordFile } from "../../services/conversion/markdown";
import { rulebookIfAny } from "../../services/conversion/rulebook";
import { inFile, readBytes } from "../../services/texts/files";
import type { ImportOptions } from "../import";
import { importCircularFile } from "./circular";

export async function importFile(path: string, options: ImportOptions): Promise<void> {
  const bytes = await readBytes(path);
  const rulebook = isWordFile(bytes, path) && (await inFile(path, () => rulebookIfAny(bytes)));
  if (rulebook) await (await import("./rulebook")).importRulebookFile(path, rulebook, options);
  else await importCircularFile(path, bytes, options);
}
