import { extname } from "node:path";
import type { Command } from "commander";
import { exportDocument } from "../../services/exports/export";
import { findExport } from "../../services/exports/find";
import { type ExportFormat, exportFormats } from "../../services/exports/kinds";
import type { ExportOptions } from "../export";
import { withStore } from "../with-store";
import { translate } from "../words";
import { writeResult } from "./output";

function formatOf(path = ""): ExportFormat {
  const ending = extname(path).slice(1).toLowerCase();
  return exportFormats.find((format) => format === ending) ?? "md";
}

export async function exportTo(
  id: string,
  options: ExportOptions,
  command: Command,
): Promise<void> {
  const { output, format = formatOf(output), on, lang, full } = options;
  const isText = format === "md";
  if (!output && !isText && process.stdout.isTTY) command.error(translate("exports.outputNeeded"));
  const file = await withStore(options, async (context) =>
    exportDocument(context, await findExport(context, id), { format, on, lang, full }),
  );
  await writeResult(file.bytes, output);
}
