import type { MessageKey } from "./catalogue";
import type { Values } from "./translator";

/** A message not yet put into words, so that each reader gets it in their own language. */
export interface Note {
  readonly key: MessageKey;
  readonly values?: Values;
}
