import type { Wording } from "@/app/server/locale";
import { formatDateRange, formatInstant } from "@/lib/messages/dates";
import type { DraftSummary } from "@/lib/services/drafts/list";
import type { MeetingSummary } from "@/lib/services/meetings/read";

/** Two drafts of one Rule are told apart by their last saves. */
export function draftLabel(
  draft: DraftSummary,
  among: readonly DraftSummary[],
  { locale, translate }: Wording,
): string {
  const { rule, title, savedBy, savedAt } = draft;
  const name = [translate("terms.rule", { rule }), title].filter(Boolean).join(" · ");
  const hasTwin = among.some((other) => other !== draft && other.rule === rule);
  return hasTwin ? `${name} (${savedBy}, ${formatInstant(savedAt, locale)})` : name;
}

export function labelledMeetings(
  meetings: readonly MeetingSummary[],
  { locale, translate }: Wording,
): { number: number; start: string; label: string }[] {
  return meetings.map(({ number, start, end }) => {
    const label = `${translate("terms.meeting", { number })}, ${formatDateRange(start, end, locale)}`;
    return { number, start, label };
  });
}
