import type { Wording } from "@/app/server/locale";
import { formatDate } from "@/lib/messages/dates";
import type { VersionSummary } from "@/lib/services/rules/history";

/** How a version is named to readers: by the date from which it applies. */
export function versionName(
  { appliesFrom, suppressed }: Pick<VersionSummary, "appliesFrom" | "suppressed">,
  { locale, translate }: Wording,
): string {
  if (!appliesFrom) return translate("rules.undated");
  const date = formatDate(appliesFrom, locale);
  return translate(suppressed ? "rules.status.suppressed" : "rules.status.future", { date });
}
