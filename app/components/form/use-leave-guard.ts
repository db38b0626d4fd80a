import { type RefObject, useEffect, useRef } from "react";
import { useTranslate } from "../messages";

/** With "page", only leaving asks: the page's other forms are known to keep this one in place. */
export type Guard = boolean | "page";

/** Asks before typing that was not sent is left behind. Clear the flag once it is sent. */
export function useLeaveGuard(
  form: RefObject<HTMLFormElement | null>,
  active?: Guard,
): RefObject<boolean> {
  const unsent = useRef(false);
  const question = useTranslate()("frame.leaveUnsent");
  useEffect(() => {
    const element = form.current;
    if (!active || !element) return;
    const note = (): void => void (unsent.current = true);
    const ask = (event: BeforeUnloadEvent): void => {
      if (unsent.current) event.preventDefault();
    };
    // Another form's action can lead to a new page without unloading this one.
    const askFirst = (event: Event): void => {
      if (!unsent.current || element.contains(event.target as Node)) return;
      if (window.confirm(question)) return;
      event.preventDefault();
      event.stopPropagation();
    };
    const listening = new AbortController();
    const { signal } = listening;
    for (const name of ["input", "beforeinput", "paste"])
      element.addEventListener(name, note, { signal });
    window.addEventListener("beforeunload", ask, { signal });
    if (active !== "page") window.addEventListener("submit", askFirst, { signal, capture: true });
    return () => listening.abort();
  }, [form, active, question]);
  return unsent;
}
