import { Command, CommanderError } from "commander";
import { version } from "../../package.json";
import { describeFault, Refusal } from "../messages/refusal";
import { addAdministrations, addUsers } from "./accounts";
import { addImport } from "./import";
import { addRedline } from "./redline";
import { addExport } from "./export";
import { addCheck } from "./check";
import { addImpact } from "./impact";
import { addRecord } from "./record";
import { addServe } from "./serve";
import { translate } from "./words";

/** Each only declares its command. The action loads the work by `import()`, so that all start fast. */
const commands: readonly ((program: Command) => void)[] = [
  addServe,
  addRedline,
  addImport,
  addExport,
  addCheck,
  addImpact,
  addAdministrations,
  addUsers,
  addRecord,
];

/** Exit status: 0 done, 1 refused or failed, 2 wrong call. An action may set `process.exitCode`. */
export async function run(parameters: readonly string[]): Promise<void> {
  // What our libraries deprecate in one another is nothing that a user can act on.
  process.noDeprecation = true;
  process.stdout.on("error", reportOutputFailure);
  process.stderr.on("error", () => {});
  const program = new Command("rop")
    .description(translate("cli.about"))
    .version(version)
    .showHelpAfterError(translate("cli.helpHint"))
    .exitOverride();
  for (const add of commands) add(program);
  try {
    await program.parseAsync(parameters, { from: "user" });
  } catch (error) {
    process.exitCode = report(error);
  }
}

function report(error: unknown): number {
  // Commander has already printed its message, the help or the version.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  if (!(error instanceof Refusal)) console.error(`${translate("cli.fault")}\n`, error);
  else if (error.others.length === 0) console.error(translate(error.key, error.values));
  else for (const fault of error.all) console.error(describeFault(fault, translate));
  return 1;
}

function reportOutputFailure({ code, message }: NodeJS.ErrnoException): void {
  // A reader such as `head` has all that it wants. The command still finishes and closes its store.
  if (code === "EPIPE") return;
  console.error(translate("cli.outputFailed", { cause: message }));
  process.exitCode = 1;
}
