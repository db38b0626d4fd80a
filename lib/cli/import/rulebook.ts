import type { FileWarning } from "../../formats/file-text";
import type { RulebookVersion } from "../../formats/rulebook-folder";
import { pieceWords } from "../../import/rulebook/split";
import type { SplitRulebook } from "../../import/rulebook-file";
import { chooseBook, chooseRules } from "../../services/rules/choose-rules";
import {
  countAdded,
  importVersions,
  readRulebookFolder,
} from "../../services/rules/import-rulebook";
import { type LoadReport, loadRulebookFile, matchToBook } from "../../services/rules/load-file";
import { describeLoad } from "../../services/rules/load-report";
import { excerpt } from "../../text/plain";
import { printWarning } from "../files/documents";
import type { ImportOptions } from "../import";
import { withStore } from "../with-store";
import { translate } from "../words";

const nothingLoaded: LoadReport = { ruleOutcomes: [], frontLeftOut: false };

function printReport(
  read: readonly RulebookVersion[],
  report: LoadReport,
  options: ImportOptions,
  details: object,
): void {
  const versions = read.map(({ rule, appliesFrom, suppressed, texts }) => {
    return { rule, appliesFrom, suppressed, languages: texts.map(({ language }) => language) };
  });
  const { ruleOutcomes: outcomes, frontLeftOut } = report;
  const added = countAdded(outcomes);
  if (options.json) {
    console.log(JSON.stringify({ versions, added, outcomes, frontLeftOut, ...details }, null, 2));
    return;
  }
  const rules = new Set(versions.map(({ rule }) => rule)).size;
  console.log(translate("commands.rulebookRead", { rules, versions: versions.length, added }));
  if (options.dryRun) return;
  const words = describeLoad(report, translate);
  for (const line of [words.summary, ...words.details, ...words.cautions]) console.log(line);
}

export async function importFolder(folder: string, options: ImportOptions): Promise<void> {
  const warnings: object[] = [];
  const versions = await readRulebookFolder(folder, (path, { line, key, values }) => {
    if (options.json) warnings.push({ path, line, message: translate(key, values) });
    else printWarning(`${path}:${line}`, { near: "", key, values });
  });
  const ruleOutcomes = options.dryRun
    ? []
    : await withStore(options, (context) => importVersions(context, versions));
  printReport(versions, { ...nothingLoaded, ruleOutcomes }, options, { warnings });
}

export async function importRulebookFile(
  path: string,
  read: SplitRulebook,
  options: ImportOptions,
): Promise<void> {
  const choices = { date: options.on, language: options.lang };
  const { language } = chooseBook(read, choices);
  const [file, report] = options.dryRun
    ? [read, nothingLoaded]
    : await withStore(options, async (context) => {
        const matched = await matchToBook(context, { ...read, language });
        return [matched, await loadRulebookFile(context, matched, choices)] as const;
      });
  const versions = chooseRules(file, choices);
  const rules = versions.map(({ rule, texts: [{ title, markdown }] }) => ({
    rule,
    title,
    markdown,
  }));
  const outside = file.pieces
    .filter(({ kind }) => kind === "contents" || (kind === "front" && report.frontLeftOut))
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
  printReport(versions, report, options, {
    rules,
    warnings: warnings.map(({ near, key, values }) => ({ near, message: translate(key, values) })),
  });
}
