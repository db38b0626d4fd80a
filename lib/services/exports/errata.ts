import { caveats, type ExportLocale } from "../../formats/export-locale";
import type { Part } from "../../formats/publication";
import { formatDate } from "../../messages/dates";
import type { ErratumNote } from "../../records/erratum";

/** For a paper that reads as it was issued. */
export function errataSinceIssued(
  errata: readonly ErratumNote[],
  { locale, translate }: ExportLocale,
): Part[] {
  const notes = errata.map(
    ({ number, kind, reason, recordedAt }) =>
      `${translate(`errata.note.${kind}`, { number, date: formatDate(recordedAt, locale) })} ${reason}`,
  );
  return caveats(notes.length > 0 && translate("errata.sinceIssued"), ...notes);
}
