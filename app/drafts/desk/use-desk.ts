import { useSyncExternalStore } from "react";
import type { DeskSession, DeskState } from "./session";

/** One part of the session's state. A component renders again only when its part changes. */
export function useDesk<Part>(session: DeskSession, pick: (state: DeskState) => Part): Part {
  const read = (): Part => pick(session.current());
  return useSyncExternalStore(session.subscribe, read, read);
}
