import { isDeepStrictEqual } from "node:util";
import type { Problem } from "../../drafting/problem";
import { formatDate } from "../../messages/dates";
import type { LoadedCircular } from "../../records/circular";
import type { Transaction } from "../../store/database";
import { findDates } from "../../text/dates";
import type { Language } from "../../text/language";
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
  return rows.map(({ subject, letter, composed, language }) => {
    const text = composed ? composeLetter(language, circular, drafts) : letter;
    return { language, subject, letter: text, composed: composed === true };
  });
}

/** Of what staff wrote: a letter that follows the template changes with nobody typing in it. */
export function letterFingerprint(letter?: Letter): string {
  return fingerprint(letter ? [letter.subject, letter.composed || letter.letter] : null);
}

/** Its day, month and year side by side, in any order. Short words, as `de` and `th`, are passed over. */
function namesDate(text: string, date: Date, language: Language): boolean {
  const parts = (words: string): string[] => words.toLowerCase().match(/\d+|\p{L}{3,}/gu) ?? [];
  const sought = parts(formatDate(date, language)).sort();
  return parts(text).some((_part, start, all) =>
    isDeepStrictEqual(all.slice(start, start + sought.length).sort(), sought),
  );
}

/** An edited letter keeps the deadline that was typed in it, when the real one moves. */
export async function letterProblems(
  database: Transaction,
  circular: LoadedCircular,
): Promise<Problem[]> {
  if (circular.publishedAt) return [];
  return (await lettersOf(database, circular, []))
    .filter(
      ({ letter, language, composed }) =>
        !composed &&
        findDates(letter).length > 0 &&
        !namesDate(letter, circular.deadline, language),
    )
    .map(({ language }) => ({ severity: "warning", key: "circulars.letterDeadline", language }));
}
