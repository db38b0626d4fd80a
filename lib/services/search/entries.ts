import { treeOf } from "../../drafting/parsed";
import type { Transaction } from "../../store/database";
import { plainText } from "../../text/plain";
import { provisionsOf } from "../../text/provisions";
import { searchWords } from "../../text/search-words";

export type Kind = "rule" | "circular" | "comment";

export interface SearchLine {
  readonly address: string;
  readonly text: string;
}

export interface NewEntry {
  readonly kind: Kind;
  readonly sourceId: string;
  readonly language: string;
  readonly rule?: string;
  readonly circularId?: string | null;
  readonly appliesFrom?: string | null;
  readonly title: string;
  readonly lines: readonly SearchLine[];
}

/** Each provision under its own address, or all under the one given. */
export function linesOf(markdown: string, under?: string): SearchLine[] {
  const tree = treeOf(markdown);
  return provisionsOf(tree).map(({ address, index }) => ({
    address: under ?? address,
    text: plainText(tree.blocks[index]),
  }));
}

/** A tsvector holds 1 MB, which no text written by people comes near. */
const mostCharacters = 200_000;

export async function addEntries(
  transaction: Transaction,
  entries: readonly NewEntry[],
): Promise<void> {
  const rows = entries.map(({ lines, ...entry }) => {
    const texts = [entry.rule ?? "", entry.title, ...lines.map(({ text }) => text)];
    const words = new Set(searchWords(texts.join("\n")).map(({ word }) => word));
    return {
      ...entry,
      lines: lines
        .map(({ address, text }) => `${address}\t${text.replace(/\s+/g, " ")}`)
        .join("\n"),
      words: [...words]
        .join(" ")
        .slice(0, mostCharacters)
        .replace(/ $|\p{Surrogate}/u, ""),
    };
  });
  await transaction.$executeRaw`
    INSERT INTO "SearchEntry" (kind, "sourceId", language, rule, "circularId", "appliesFrom", title, lines, words)
    SELECT kind, "sourceId", language, rule, "circularId", "appliesFrom", title, lines,
      array_to_tsvector(string_to_array(words, ' '))
    FROM json_to_recordset(${JSON.stringify(rows)}::json) AS entry (kind text, "sourceId" text, language text,
      rule text, "circularId" text, "appliesFrom" text, title text, lines text, words text)
    ON CONFLICT DO NOTHING`;
}
