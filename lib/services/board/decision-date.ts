import { Refusal } from "../../messages/refusal";
import type { Note } from "../../messages/translator";
import {
  approvalDate,
  checkApplicationDate,
  isRetroactive,
} from "../../procedure/application-date";
import { dateOf } from "../../procedure/calendar";
import { broughtForward } from "../../procedure/in-force";
import type { Dossier } from "../../records/dossier";
import { latestVersion } from "../../records/version";
import type { Transaction } from "../../store/database";
import type { Meeting } from "../../store/generated/client";

/** A Rule applies on approval unless the Board or the draft names a date. */
export function applicationDate(
  { circular, revision: { effectiveDates } }: Dossier,
  meeting: Meeting | null,
  given?: string | null,
): string {
  if (!given && effectiveDates.length > 1) {
    throw new Refusal(
      "invalid",
      "board.chooseDate",
      { dates: effectiveDates.join(", ") },
      "effectiveDate",
    );
  }
  const approvedOn = approvalDate(meeting, dateOf(circular.now));
  const date = given ?? effectiveDates[0] ?? approvedOn;
  checkApplicationDate(date, approvedOn);
  return date;
}

/** What the date that is to be recorded does, and how it departs from the one `given` or proposed. */
export async function dateNotes(
  database: Transaction,
  { circular, revision }: Dossier,
  meeting: Meeting | null,
  date: string | null,
  given?: string | null,
): Promise<Note[]> {
  if (!date) return given ? [{ key: "adoption.dateUnused", values: { date: given } }] : [];
  const today = dateOf(circular.now);
  const on = approvalDate(meeting, today);
  const { effectiveDates } = revision;
  const base = await latestVersion(database, revision.rule);
  const ahead = broughtForward(base?.appliesFrom, [date], today);
  const notes: Note[] = [];
  if (isRetroactive(date, on)) notes.push({ key: "adoption.retroactive", values: { date, on } });
  if (effectiveDates.length > 0 && !effectiveDates.includes(date)) {
    notes.push({ key: "adoption.dateNotProposed", values: { dates: effectiveDates.join(", ") } });
  }
  if (ahead) notes.push({ key: "drafts.baseAhead", values: { date: ahead } });
  return notes;
}
