import { type Command, Option } from "commander";
import { type ExportFormat, exportFormats } from "../services/exports/kinds";
import { type Language, languages } from "../text/language";
import { type DataOption, dataOption } from "./with-store";
import { translate } from "./words";

export interface ExportOptions extends DataOption {
  readonly format?: ExportFormat;
  readonly on?: string;
  readonly lang?: Language;
  readonly full?: boolean;
  readonly output?: string;
}

export function addExport(program: Command): void {
  program
    .command("export")
    .description(translate("exports.command"))
    .argument("<id>", translate("exports.command.id"))
    .addOption(
      new Option("--format <format>", translate("exports.command.format")).choices(exportFormats),
    )
    .option("--on <date>", translate("exports.command.on"))
    .addOption(
      new Option("--lang <language>", translate("exports.command.lang")).choices(languages),
    )
    .option("--full", translate("commands.full"))
    .option("-o, --output <out>", translate("commands.output"))
    .addOption(dataOption())
    .action(async (id: string, options: ExportOptions, command: Command) =>
      (await import("./files/export")).exportTo(id, options, command),
    );
}
