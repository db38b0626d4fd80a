import { CsvError, type Info, parse } from "csv-parse/sync";
import { Refusal } from "../messages/refusal";
import { isLanguage, type Language } from "../text/language";

export interface AdministrationRow {
  readonly line: number;
  readonly symbol: string;
  readonly names: Partial<Record<Language, string>>;
}

const headerCell = /(?:^|[,;\t|])\s*"?\s*symbol\s*"?\s*(?:[,;\t|]|$)/i;

function recordsOf(text: string, header: string, line: number): { record: string[]; info: Info }[] {
  const delimiter = /[,;\t|]/.exec(header)?.[0] ?? ",";
  const options = { delimiter, from_line: line, info: true, trim: true, relax_column_count: true };
  try {
    return parse(text, { ...options, relax_quotes: true }) as never;
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    throw new Refusal("invalid", "accounts.csvQuote", { line: Number(error.lines) });
  }
}

/** Columns: `symbol`, and a language code (or `name`, for English) for each name. */
export function readAdministrations(text: string): AdministrationRow[] {
  const lines = text.split("\n");
  const headerAt = lines.findIndex((line) => headerCell.test(line));
  if (headerAt < 0) throw new Refusal("invalid", "accounts.csvHeader");
  const [header, ...rows] = recordsOf(text, lines[headerAt], headerAt + 1);
  const columns = header.record.map((name) =>
    name
      .trim()
      .toLowerCase()
      .replace(/^name$/, "en"),
  );
  if (!columns.some(isLanguage)) throw new Refusal("invalid", "accounts.csvHeader");

  return rows
    .filter(({ record }) => record.some((cell) => cell.trim()))
    .map(({ record, info: { lines: line } }) => {
      const cells = record.map((cell) => cell.replace(/\s+/g, " ").trim());
      const names: AdministrationRow["names"] = {};
      columns.forEach((column, index) => {
        if (isLanguage(column) && cells[index]) names[column] = cells[index];
      });
      const overflows = cells.slice(columns.length).some(Boolean);
      if (overflows || Object.keys(names).length === 0) {
        throw new Refusal("invalid", "accounts.csvRow", { line });
      }
      return { line, symbol: cells[columns.indexOf("symbol")] ?? "", names };
    });
}
