import { existsSync } from "node:fs";
import type { Command } from "commander";
import { type Problem, reportOf } from "../drafting/problem";
import { addressInWords } from "../text/address-words";
import { type DataOption, dataOption, withStore } from "./with-store";
import { translate } from "./words";

/** `CCRR/25` and `27/15` are ids, so a slash alone does not make a path. */
const pathLike = /^[./~]|\.(?:md|markdown|txt|doc[xm]?|pdf)$/i;

async function problemsIn(target: string, options: DataOption): Promise<Problem[]> {
  const { inFile, isFolder, readBytes } = await import("../services/files");
  if (pathLike.test(target) || (existsSync(target) && !(await isFolder(target)))) {
    const { checkFile } = await import("../services/checks/file");
    const bytes = await readBytes(target);
    return inFile(target, () => checkFile(bytes, target));
  }
  const { checkStored } = await import("../services/checks/stored");
  return withStore(options, (context) => checkStored(context, target));
}

function lineOf({ severity, rule, provision, language, draftId, key, values }: Problem): string {
  const place = [
    rule && translate(draftId ? "desk.draftOf" : "terms.rule", { rule }),
    provision && addressInWords(provision, translate),
    language && translate(`terms.language.${language}`),
  ];
  const parts = [
    translate(`desk.${severity}`),
    place.filter(Boolean).join(", "),
    translate(key, values),
  ];
  return parts.filter(Boolean).join(": ");
}

export function addCheck(program: Command): void {
  program
    .command("check <file-or-id>")
    .description(translate("drafts.command"))
    .option("--json", translate("commands.json"))
    .addOption(dataOption())
    .action(async (target: string, options: DataOption & { readonly json?: boolean }) => {
      const problems = await problemsIn(target, options);
      const errors = problems.filter(({ severity }) => severity === "error").length;
      if (options.json) console.log(JSON.stringify(reportOf(problems, translate), null, 2));
      else {
        const total = translate("drafts.total", { errors, warnings: problems.length - errors });
        console.log([...problems.map(lineOf), total].join("\n"));
      }
      if (errors > 0) process.exitCode = 1;
    });
}
