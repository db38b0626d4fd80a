import { type FileText, type FileWarning, markdownOf } from "../../formats/file-text";
import type { Resolution } from "../../redline/resolve";
import { inFile, readBytes } from "../../services/files";
import { translate } from "../words";

export function printWarning(path: string, { near, key, values }: FileWarning): void {
  const place = near ? `${translate("word.near", { near })} ` : "";
  console.error(`${path}: ${place}${translate(key, values)}`);
}

/** A file's text as Markdown, whatever its format. Warnings go to standard error. */
export async function readTextOrWord(
  path: string,
  resolution?: Resolution,
  base?: string,
): Promise<FileText> {
  const bytes = await readBytes(path);
  const text = await inFile(path, () => markdownOf(bytes, { name: path, resolution, base }));
  for (const warning of text.warnings) printWarning(path, warning);
  return text;
}
