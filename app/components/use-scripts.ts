import { useSyncExternalStore } from "react";

/** Subscribes to what does not change. */
const never = (): (() => void) => () => undefined;

/** False on the server, and in the browser until the page's scripts have taken over. */
export function useHasScripts(): boolean {
  return useSyncExternalStore(
    never,
    () => true,
    () => false,
  );
}
