import type { KeyboardEvent } from "react";

/** Moves the focus round the elements that match `selector`, by two arrow keys, Home and End. */
export function moveFocus(
  event: KeyboardEvent<HTMLElement>,
  selector: string,
  [back, forward]: readonly string[],
): void {
  const stops = [...event.currentTarget.querySelectorAll<HTMLElement>(selector)];
  const here = stops.indexOf(event.target as HTMLElement);
  const next = new Map([
    [back, here - 1],
    [forward, (here + 1) % stops.length],
    ["Home", 0],
    ["End", -1],
  ]).get(event.key);
  if (here < 0 || next === undefined) return;
  event.preventDefault();
  stops.at(next)?.focus();
}
