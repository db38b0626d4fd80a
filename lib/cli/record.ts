import type { Command } from "commander";
import type { Claims } from "../services/record/verify";
import { type DataOption, dataOption, withStore } from "./with-store";
import { translate } from "./words";

async function backup({ output, ...options }: DataOption & { output: string }): Promise<void> {
  const { writeBackup } = await import("../store/backup/write");
  const { inFile } = await import("../services/files");
  await withStore(options, async ({ database }, url) => {
    // A mistyped --data opens a new store, whose backup would pass for the real one.
    if ((await database.setting.count()) === 0) console.error(translate("record.emptyStore"));
    await inFile(output, () => writeBackup(url, output));
  });
  console.error(translate("record.backedUp", { path: output }));
}

async function verify(receipt: string | undefined, options: DataOption & Claims): Promise<void> {
  const { verifyRecord } = await import("../services/record/verify");
  const { faults, submission, ...counts } = await withStore(options, (context) =>
    verifyRecord(context, { ...options, receipt }),
  );
  for (const { key, values } of faults) console.log(translate(key, values));
  if (faults.length > 0) {
    process.exitCode = 1;
    return;
  }
  console.log(translate("record.whole", counts));
  if (receipt && submission) {
    console.log(
      translate("record.receiptHolds", {
        receipt,
        hash: submission.hash,
        time: submission.receivedAt.toISOString(),
      }),
    );
  }
}

async function restore(path: string, options: DataOption): Promise<void> {
  const { restoreBackup } = await import("../store/backup/restore");
  const { inFile } = await import("../services/files");
  await withStore(options, (_context, url) => inFile(path, () => restoreBackup(url, path)));
  console.error(translate("record.restored", { path }));
}

export function addRecord(program: Command): void {
  program
    .command("backup")
    .description(translate("record.command.backup"))
    .requiredOption("-o, --output <file>", translate("record.command.output"))
    .addOption(dataOption())
    .action(backup);
  program
    .command("restore <file>")
    .description(translate("record.command.restore"))
    .addOption(dataOption())
    .action(restore);
  program
    .command("verify [receipt]")
    .description(translate("record.command.verify"))
    .option("--hash <hash>", translate("record.command.hash"))
    .option("--head <hash>", translate("record.command.head"))
    .addOption(dataOption())
    .action((receipt: string | undefined, options: DataOption & Claims, command: Command) =>
      options.hash && !receipt
        ? command.error(translate("record.command.hashAlone"))
        : verify(receipt, options),
    );
}
