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
      const bytes = await (await import("../services/files")).readBytes(path);
      const count = await withStore(options, (context) => importAdministrations(context, bytes));
      console.error(translate("commands.administrationsDone", { count }));
    });
}

interface UserOptions extends DataOption {
  readonly role: string;
  readonly administration?: string;
}

function site(): string {
  return process.env.ROP_PUBLIC_URL?.replace(/\/+$/, "") ?? "";
}

export function addUsers(program: Command): void {
  const users = program.command("user").description(translate("commands.user"));
  users
    .command("add <email>")
    .description(translate("commands.userAdd"))
    .addOption(
      new Option("--role <role>", translate("commands.role")).choices(roles).makeOptionMandatory(),
    )
    .option("--administration <symbol>", translate("commands.userAdministration"))
    .addOption(dataOption())
    .action(async (email: string, options: UserOptions) => {
      const { addUser } = await import("../services/accounts/add-user");
      const { passwordPath } = await import("../services/accounts/links");
      const user = await withStore(options, (context) => addUser(context, { ...options, email }));
      console.error(translate("commands.userAdded", { email: user.email }));
      console.log(`${site()}${passwordPath(user.passwordToken)}`);
    });
  users
    .command("reset <email>")
    .description(translate("accounts.command.reset"))
    .addOption(dataOption())
    .action(async (email: string, options: DataOption) => {
      const { resetUser } = await import("../services/accounts/reset");
      const { link } = await withStore(options, (context) => resetUser(context, email));
      console.log(`${site()}${link}`);
    });
  users
    .command("disable <email>")
    .description(translate("accounts.command.disable"))
    .addOption(dataOption())
    .action(async (email: string, options: DataOption) => {
      const { disableUser } = await import("../services/accounts/disable-user");
      await withStore(options, (context) => disableUser(context, email));
    });
  const tokens = program.command("token").description(translate("commands.token"));
  tokens
    .command("revoke <email>")
    .description(translate("accounts.command.revoke"))
    .addOption(dataOption())
    .action(async (email: string, options: DataOption) => {
      const { revokeApiTokens } = await import("../services/accounts/api-tokens");
      await withStore(options, (context) => revokeApiTokens(context, email));
    });
  tokens
    .command("create <email>")
    .description(translate("commands.tokenCreate"))
    .addOption(dataOption())
    .action(async (email: string, options: DataOption) => {
      const { createApiToken } = await import("../services/accounts/api-tokens");
      console.log(await withStore(options, (context) => createApiToken(context, email)));
    });
}
