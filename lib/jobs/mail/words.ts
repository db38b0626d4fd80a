import type { Locale, MessageKey } from "../../messages/catalogue";
import { formatDate, formatInstant } from "../../messages/dates";
import { translatorFor } from "../../messages/translate";
import type { Outcome } from "../../procedure/outcomes";
import type { Notice } from "../../store/generated/client";

/** A notice is put into words when it is read or sent, in the language that its user has by then. */
export function noticeInWords(
  { subjectKey, textKey, values: stored }: Notice,
  locale: Locale,
): { subject: string; text: string } {
  const translate = translatorFor(locale);
  const values = { ...(stored as Record<string, string>) };
  if (values.deadline) values.deadline = formatInstant(values.deadline, locale);
  if (values.receivedAt)
    values.receivedAt = formatInstant(values.receivedAt, locale, { seconds: true });
  if (values.effectiveDate) values.effectiveDate = formatDate(values.effectiveDate, locale);
  if (values.outcome) values.outcome = translate(`terms.outcome.${values.outcome as Outcome}`);
  return {
    subject: translate(subjectKey as MessageKey, values),
    text: translate(textKey as MessageKey, values),
  };
}
