"use client";

import { type ReactNode, useSyncExternalStore } from "react";
import { formatInstant } from "@/lib/messages/dates";
import { useTranslate } from "./messages";

const neverChanges = (): (() => void) => () => undefined;

/** An instant in the reader's own time zone, which only the browser knows. */
export function LocalTime({
  instant,
  locale,
}: {
  readonly instant: Date;
  readonly locale: string;
}): ReactNode {
  const translate = useTranslate();
  const timeZone = useSyncExternalStore(
    neverChanges,
    () => Intl.DateTimeFormat().resolvedOptions().timeZone,
    () => undefined,
  );
  if (!timeZone) return null;
  const time = formatInstant(instant, locale, { timeZone });
  if (time === formatInstant(instant, locale)) return null;
  return <span className="hint">{translate("frame.localTime", { time })}</span>;
}
