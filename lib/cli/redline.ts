import { type Command, Option } from "commander";
import { translate } from "./words";

const formats = ["md", "html", "docx", "pdf"] as const;

export interface RedlineFlags {
  readonly full?: boolean;
  readonly format: (typeof formats)[number];
  readonly output?: string;
}

export interface ResolveOptions {
  readonly accept?: boolean;
  readonly reject?: boolean;
  readonly base?: string;
  readonly output?: string;
}

export function addRedline(program: Command): void {
  program
    .command("redline <before> <after>")
    .description(translate("commands.redline"))
    .option("--full", translate("commands.full"))
    .addOption(
      new Option("--format <format>", translate("commands.format")).choices(formats).default("md"),
    )
    .option("-o, --output <out>", translate("commands.output"))
    .action(async (before: string, after: string, options: RedlineFlags, command: Command) =>
      (await import("./files/redline")).redline(before, after, options, command),
    );
  program
    .command("resolve <file>")
    .description(translate("commands.resolve"))
    .option("--accept", translate("commands.accept"))
    .option("--reject", translate("commands.reject"))
    .option("--base <file>", translate("commands.base"))
    .option("-o, --output <out>", translate("commands.output"))
    .action(async (file: string, options: ResolveOptions, command: Command) =>
      (await import("./files/resolve")).resolve(file, options, command),
    );
}
