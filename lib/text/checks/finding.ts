import type { Note } from "../../messages/translator";

/** An error blocks publishing. A warning needs a recorded reason. */
export interface Finding extends Note {
  readonly severity: "error" | "warning";
  /** The address of the provision concerned. */
  readonly provision?: string;
  /** The index of its block in the text checked. */
  readonly block?: number;
}
