import { constants } from "node:os";
import { InvalidArgumentError, Option } from "commander";
import { operator } from "../procedure/roles";
import type { Context } from "../services/context";
import { stopSignal } from "./signals";
import { translate } from "./words";

export interface DataOption {
  readonly data?: string;
}

/** For `command.addOption`. */
export function dataOption(): Option {
  return new Option("--data <dir>", translate("cli.dataOption")).argParser((folder) => {
    // An unset shell variable must not send a command to the default store.
    if (folder === "") throw new InvalidArgumentError(translate("cli.dataEmpty"));
    return folder;
  });
}

/** Does a command's work as the operator, and closes the store however the work ends. */
export async function withStore<Result>(
  { data }: DataOption,
  work: (context: Context, url: string) => Promise<Result>,
): Promise<Result> {
  const { openStore } = await import("../store/open");
  const interrupted = stopSignal();
  const store = await openStore({ data });
  const done = (async () => ({
    result: await work({ database: store.database, actor: operator }, store.url),
  }))();
  const outcome = await Promise.race([done, interrupted]).finally(store.close);
  if (typeof outcome === "string") process.exit(128 + constants.signals[outcome]);
  return outcome.result;
}
