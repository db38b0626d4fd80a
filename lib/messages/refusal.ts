import type { MessageKey } from "./catalogue";
import { en } from "./en";
import type { Note } from "./note";
import { createTranslator, type Values } from "./translator";

/** The editor takes this module to the browser, so it loads one catalogue and not six. */
const inEnglish = createTranslator("en", en);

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
    super(inEnglish(key, values));
  }
}
