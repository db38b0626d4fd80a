import { type RefObject, useEffect, useRef } from "react";

/** Asks before the page is left with typing that was not sent. Clear the flag once it is. */
export function useLeaveGuard(
  form: RefObject<HTMLFormElement | null>,
  active?: boolean,
): RefObject<boolean> {
  const unsent = useRef(false);
  useEffect(() => {
    const element = form.current;
    if (!active || !element) return;
    const note = (): void => void (unsent.current = true);
    const ask = (event: BeforeUnloadEvent): void => {
      if (unsent.current) event.preventDefault();
    };
    const listening = new AbortController();
    for (const name of ["input", "beforeinput", "paste"])
      element.addEventListener(name, note, listening);
    window.addEventListener("beforeunload", ask, listening);
    return () => listening.abort();
  }, [form, active]);
  return unsent;
}
