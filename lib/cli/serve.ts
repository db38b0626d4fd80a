import { InvalidArgumentError, type Command } from "commander";
import type { ServeOptions } from "./serve/run";
import { dataOption } from "./with-store";
import { translate } from "./words";

export function addServe(program: Command): void {
  program
    .command("serve")
    .description(translate("cli.serve.about"))
    .option("--port <number>", translate("cli.serve.portOption"), readPort, 3000)
    .option("--host <host>", translate("cli.serve.hostOption"), "127.0.0.1")
    .option("--demo", translate("cli.serve.demoOption"))
    .addOption(dataOption())
    .option("--dev", translate("cli.serve.devOption"))
    .action(async (options: ServeOptions) => (await import("./serve/run")).serve(options));
}

function readPort(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65535) return Number(text);
  throw new InvalidArgumentError(translate("cli.serve.badPort"));
}
