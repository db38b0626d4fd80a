import { type Command, Option } from "commander";
import { roles } from "../procedure/roles";
import { type DataOption, dataOption, withStore } from "./with-store";
import { translate } from "./words";

export function addAdministrations(program: Command): void {
  const administration = program
    .command("administration")
    .description(translate("commands.administration"));
  administration
    .command("add <symbol> <name>")
    .description(translate("commands.administrationAdd"))
    .addOption(dataOption())
    .action(async (symbol: string, name: string, options: DataOption) => {
      const { addAdministration } = await import("../services/administrations/add");
      await withStore(options, (context) => addAdministration(context, { symbol, name }));
      console.error(translate("commands.administrationsDone", { count: 1 }));
    });
  administration
    .command("import <csv>")
    .description(translate("commands.administrationImport"))
    .addOption(dataOption())
    .action(async (path: string, options: DataOption) => {
      const { importAdministrations } = await import("../services/administrations/import");
      const bytes = await (await import("../services/texts/files")).readBytes(path);
      const count = await withStore(options, (context) => importAdministrations(context, bytes));
      console.error(translate("commands.administrationsDone", { count }));
    });
}

interface UserOptions extends DataOption {
  readonly role: string;
  readonly administration?: string;
}

export function addUsers(program: Command): void {
  program
    .command("user")
    .description(translate("commands.user"))
    .command("add <email>")
    .description(translate("commands.userAdd"))
    .addOption(
      new Option("--role <role>", translate("commands.role")).choices(roles).makeOptionMandatory(),
    )
    .option("--administration <symbol>", translate("commands.userAdministration"))
    .addOption(dataOption())
    .action(async (email: string, options: UserOptions) => {
      const { addUser } = await import("../services/accounts/add-user");
      const user = await withStore(options, (context) => addUser(context, { ...options, email }));
      console.error(translate("commands.userAdded", { email: user.email }));
      const site = process.env.ROP_PUBLIC_URL?.replace(/\/+$/, "") ?? "";
      console.log(`${site}/password?token=${user.passwordToken}`);
    });
  program
    .command("token")
    .description(translate("commands.token"))
    .command("create <email>")
    .description(translate("commands.tokenCreate"))
    .addOption(dataOption())
    .action(async (email: string, options: DataOption) => {
      const { createApiToken } = await import("../services/accounts/create-api-token");
      console.log(await withStore(options, (context) => createApiToken(context, email)));
    });
}
