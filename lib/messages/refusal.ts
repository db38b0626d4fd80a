import type { MessageKey } from "./catalogue";
import type { Note } from "./note";
import { translatorFor } from "./translate";
import type { Values } from "./translator";

export type RefusalKind =
  "invalid" | "too-large" | "signed-out" | "forbidden" | "not-found" | "conflict" | "unavailable";

/** An expected failure whose cause the user is told. Any other error is a fault of ours. */
export class Refusal extends Error implements Note {
  override readonly name = "Refusal";

  constructor(
    readonly kind: RefusalKind,
    readonly key: MessageKey,
    readonly values?: Values,
    /** The input at fault, as a path such as `comments.0.provision`. */
    readonly field?: string,
  ) {
    super(translatorFor("en")(key, values));
  }
}
