"use client";

import { type ReactNode, useEffect, useState } from "react";
import { useTranslate } from "../../messages";

export interface Clock {
  readonly deadline: Date;
  /** The database's time when the page was made. The reader's own clock may be wrong. */
  readonly now: Date;
}

export function useSecondsLeft({ deadline, now }: Clock): number {
  const served = now.getTime();
  const [ticked, setTicked] = useState(served);
  useEffect(() => {
    const ahead = served - Date.now();
    const timer = setInterval(() => setTicked(Date.now() + ahead), 1000);
    return () => clearInterval(timer);
  }, [served]);
  return Math.floor((deadline.getTime() - Math.max(ticked, served)) / 1000);
}

export function Countdown(clock: Clock): ReactNode {
  const translate = useTranslate();
  const left = useSecondsLeft(clock);
  const [days, hours, minutes] = [left / 86400, (left / 3600) % 24, (left / 60) % 60].map(
    Math.floor,
  );
  const unit = days > 0 ? "days" : hours > 0 ? "hours" : "minutes";
  return (
    <span role="timer">
      {left < 0
        ? translate("commenting.passed")
        : translate(`commenting.left.${unit}`, { days, hours, minutes, seconds: left % 60 })}
    </span>
  );
}
