import type { Command } from "prosemirror-state";
import type { Note } from "@/lib/messages/translator";

export type DialogName = "formula" | "footnote" | "image" | "link" | "table" | "symbol" | "find";

/** What keys, clicks and tools may ask of the component around the text. */
export interface Host {
  run(command: Command): void;
  open(dialog: DialogName): void;
  /** Tells the user what a command did that they may not see. */
  tell(notes: readonly Note[]): void;
  focusToolbar(): void;
}
