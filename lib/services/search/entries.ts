import { indexedText, type SearchText } from "../../drafting/indexed-text";
import { compute } from "../../jobs/compute";
import type { Transaction } from "../../store/database";

export type Kind = "rule" | "circular" | "comment" | "response" | "decision";

/** The model `SearchEntry` says what each field holds. */
export interface NewEntry extends SearchText {
  readonly kind: Kind;
  readonly sourceId: string;
  readonly language: string;
  readonly rule?: string;
  readonly circularId?: string | null;
  readonly appliesFrom?: string | null;
  readonly administrationSymbol?: string;
  readonly meeting?: number | null;
  readonly number?: number;
  readonly title: string;
}

/** So much is indexed in a few tens of milliseconds, sooner than a worker could start. */
const mostCharactersInPlace = 10_000;

/** With `inPlace`, never in a worker: for a change that has just parsed these texts itself. */
export async function addEntries(
  transaction: Transaction,
  entries: readonly NewEntry[],
  { inPlace = false } = {},
): Promise<void> {
  if (entries.length === 0) return;
  const texts = entries.map(({ names, parts }) => ({ names, parts }));
  const indexed =
    inPlace || JSON.stringify(texts).length <= mostCharactersInPlace
      ? texts.map(indexedText)
      : await compute({}, "indexTexts", texts);
  const rows = entries.map(({ names: _names, parts: _parts, ...entry }, index) => ({
    ...entry,
    ...indexed[index],
  }));
  await transaction.$executeRaw`
    INSERT INTO "SearchEntry" (kind, "sourceId", language, rule, "circularId", "appliesFrom",
      "administrationSymbol", meeting, number, title, lines, folded, words)
    SELECT kind, "sourceId", language, rule, "circularId", "appliesFrom",
      "administrationSymbol", meeting, number, title, lines, folded,
      array_to_tsvector(string_to_array(words, ' '))
    FROM json_to_recordset(${JSON.stringify(rows)}::json) AS entry (kind text, "sourceId" text, language text,
      rule text, "circularId" text, "appliesFrom" text, "administrationSymbol" text, meeting int, number int,
      title text, lines text, folded text, words text)
    ON CONFLICT (kind, "sourceId", language) DO UPDATE
      SET lines = excluded.lines, folded = excluded.folded, words = excluded.words,
        "administrationSymbol" = excluded."administrationSymbol"`;
}
