import { existsSync } from "node:fs";
import { extname, join } from "node:path";
import type { Command } from "commander";
import type { RulebookFile } from "../../formats/rulebook-folder";
import { Refusal } from "../../messages/refusal";
import { exportDocument } from "../../services/exports/export";
import { findExport } from "../../services/exports/find";
import { type ExportFormat, exportFormats } from "../../services/exports/kinds";
import { filesBelow } from "../../services/files";
import { exportRulebookFolder } from "../../services/rules/export-folder";
import type { ExportOptions } from "../export";
import { withStore } from "../with-store";
import { translate } from "../words";
import { writeResult } from "./output";

function formatOf(path = ""): ExportFormat {
  const ending = extname(path).slice(1).toLowerCase();
  return ending === "xml" ? "akn" : (exportFormats.find((format) => format === ending) ?? "md");
}

async function writeFolder(files: readonly RulebookFile[], folder: string): Promise<void> {
  const paths = new Set(files.map(({ path }) => path));
  const held = existsSync(folder) ? await filesBelow(folder) : [];
  const file = held.find((path) => !paths.has(path));
  if (file) throw new Refusal("conflict", "exports.folderInUse", { path: folder, file });
  for (const { path, text } of files) await writeResult(text, join(folder, path));
}

export async function exportTo(
  id: string,
  options: ExportOptions,
  command: Command,
): Promise<void> {
  const { output, format = formatOf(output), on, lang, full } = options;
  const isText = format === "md" || format === "akn";
  if (!output && !isText && process.stdout.isTTY) command.error(translate("exports.outputNeeded"));
  if (id.trim().toLowerCase() === "rulebook" && format === "md" && !/\.zip$/i.test(output ?? "")) {
    if (!output || output === "-") command.error(translate("commands.outputNeeded"));
    return writeFolder(await withStore(options, exportRulebookFolder), output);
  }
  const file = await withStore(options, async (context) =>
    exportDocument(context, await findExport(context, id), { format, on, lang, full }),
  );
  await writeResult(file.bytes, output);
}
