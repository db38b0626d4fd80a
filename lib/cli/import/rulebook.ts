import type { FileWarning } from "../../formats/file-text";
import type { RulebookVersion } from "../../formats/rulebook-folder";
import { pieceWords } from "../../import/rulebook/split";
import type { SplitRulebook } from "../../import/rulebook-file";
import { chooseRules } from "../../services/rules/choose-rules";
import { importRulebook, readRulebookFolder } from "../../services/rules/import-rulebook";
import { excerpt } from "../../text/plain";
import { printWarning } from "../files/documents";
import type { ImportOptions } from "../import";
import { withStore } from "../with-store";
import { translate } from "../words";

async function load(
  read: readonly RulebookVersion[],
  options: ImportOptions,
  details: object = {},
): Promise<void> {
  const added = options.dryRun
    ? 0
    : await withStore(options, (context) => importRulebook(context, read));
  const versions = read.map(({ rule, appliesFrom, suppressed, texts }) => {
    return { rule, appliesFrom, suppressed, languages: texts.map(({ language }) => language) };
  });
  const rules = new Set(versions.map(({ rule }) => rule)).size;
  console.log(
    options.json
      ? JSON.stringify({ versions, added, ...details }, null, 2)
      : translate("commands.rulebookRead", { rules, versions: versions.length, added }),
  );
}

export async function importFolder(folder: string, options: ImportOptions): Promise<void> {
  const warnings: object[] = [];
  const versions = await readRulebookFolder(folder, (path, { line, key, values }) => {
    if (options.json) warnings.push({ path, line, message: translate(key, values) });
    else printWarning(`${path}:${line}`, { near: "", key, values });
  });
  await load(versions, options, { warnings });
}

export async function importRulebookFile(
  path: string,
  file: SplitRulebook,
  options: ImportOptions,
): Promise<void> {
  const versions = chooseRules(file, { date: options.on, language: options.lang });
  const rules = versions.map(({ rule, texts: [{ title, markdown }] }) => ({
    rule,
    title,
    markdown,
  }));
  const outside = file.pieces
    .filter(({ id }) => !id)
    .map((piece): FileWarning => {
      const text = pieceWords({ ...piece, body: [...piece.body, ...piece.notes] });
      return { key: "word.warning.outside", values: { text }, near: "" };
    });
  const doubts = file.pieces.flatMap((piece) =>
    piece.doubts
      .filter(({ key }) => key !== "word.warning.repeated")
      .map((doubt) => ({ ...doubt, near: excerpt(pieceWords(piece)) })),
  );
  const warnings = [...file.warnings, ...doubts, ...outside];
  if (!options.json) {
    for (const warning of warnings) printWarning(path, warning);
    for (const { rule, title } of rules) console.log(`  ${rule}  ${title}`.trimEnd());
  }
  await load(versions, options, {
    rules,
    warnings: warnings.map(({ near, key, values }) => ({ near, message: translate(key, values) })),
  });
}
