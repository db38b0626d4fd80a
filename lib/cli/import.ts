import type { Command } from "commander";
import { type DataOption, dataOption } from "./with-store";
import { translate } from "./words";

export interface ImportOptions extends DataOption {
  readonly dryRun?: boolean;
  readonly json?: boolean;
  readonly publish?: boolean;
  readonly on?: string;
  readonly lang?: string;
}

export function addImport(program: Command): void {
  program
    .command("import <file>")
    .description(translate("commands.import"))
    .option("--dry-run", translate("commands.dryRun"))
    .option("--json", translate("commands.json"))
    .option("--publish", translate("commands.publish"))
    .option("--on <date>", translate("word.rulebook.onOption"))
    .option("--lang <language>", translate("word.rulebook.langOption"))
    .addOption(dataOption())
    .action(async (path: string, options: ImportOptions) => {
      const { isFolder } = await import("../services/files");
      if (await isFolder(path))
        await (await import("./import/rulebook")).importFolder(path, options);
      else await (await import("./import/file")).importFile(path, options);
    });
}
