import { importRulebook, readRulebookFolder } from "../../services/rules/import-rulebook";
import type { ImportOptions } from "../import";
import { withStore } from "../with-store";
import { translate } from "../words";

export async function importFolder(folder: string, options: ImportOptions): Promise<void> {
  const read = await readRulebookFolder(folder);
  const added = options.dryRun
    ? 0
    : await withStore(options, (context) => importRulebook(context, read));
  const versions = read.map(({ rule, appliesFrom, suppressed, texts }) => {
    return { rule, appliesFrom, suppressed, languages: texts.map(({ language }) => language) };
  });
  const rules = new Set(versions.map(({ rule }) => rule)).size;
  console.log(
    options.json
      ? JSON.stringify({ versions, added }, null, 2)
      : translate("commands.rulebookRead", { rules, versions: versions.length, added }),
  );
}
