import type { Language } from "../text/language";
import { parseRow } from "./json";

export type Names = Readonly<Partial<Record<Language, string>>>;

export interface Administration {
  readonly symbol: string;
  readonly name: string;
}

export function namedIn(
  language: Language | undefined,
  row: { readonly symbol: string; readonly names: unknown },
): Administration {
  const { names } = parseRow(row);
  const name = names[language ?? "en"] ?? names.en ?? Object.values(names)[0] ?? row.symbol;
  return { symbol: row.symbol, name };
}
