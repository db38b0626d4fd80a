import { formatDate } from "../../messages/dates";
import type { Transaction } from "../../store/database";
import type { Language } from "../../text/language";
import type { Problem } from "../checks/problem";
import type { LoadedCircular } from "./circular";
import { fingerprint } from "./fingerprint";
import { composeLetter, type Enclosed } from "./letter-template";

export interface Letter {
  readonly language: Language;
  readonly subject: string;
  readonly letter: string;
  /** Whether it still follows the template. */
  readonly composed: boolean;
}

export async function lettersOf(
  database: Transaction,
  circular: LoadedCircular,
  drafts: readonly Enclosed[],
): Promise<Letter[]> {
  const rows = await database.circularText.findMany({
    where: { circularId: circular.id },
    orderBy: { language: "asc" },
  });
  return rows.map(({ subject, letter, composed, ...row }) => {
    const language = row.language as Language;
    const text = composed ? composeLetter(language, circular, drafts) : letter;
    return { language, subject, letter: text, composed: composed === true };
  });
}

/** Of what staff wrote: a letter that follows the template changes with nobody typing in it. */
export function letterFingerprint(letter?: Letter): string {
  return fingerprint(letter ? [letter.subject, letter.composed || letter.letter] : null);
}

function namesDate(text: string, date: Date, language: Language): boolean {
  const parts = (words: string): string[] => words.toLowerCase().match(/\d+|\p{L}+/gu) ?? [];
  const written = new Set(parts(text));
  const isWritten = (part: string): boolean => written.has(part) || /^\D{1,2}$/.test(part);
  return parts(formatDate(date, language)).every(isWritten);
}

/** An edited letter keeps the deadline that was typed in it, when the real one moves. */
export async function letterProblems(
  database: Transaction,
  circular: LoadedCircular,
): Promise<Problem[]> {
  if (circular.publishedAt) return [];
  return (await lettersOf(database, circular, []))
    .filter(
      ({ letter, language }) =>
        letter.includes("UTC") && !namesDate(letter, circular.deadline, language),
    )
    .map(({ language }) => ({ severity: "warning", key: "circulars.letterDeadline", language }));
}
