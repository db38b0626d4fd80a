import type { Finding } from "../../text/checks/finding";
import type { Language } from "../../text/language";

/** A finding, with the draft that it is in. */
export interface Problem extends Finding {
  readonly rule?: string;
  readonly draftId?: string;
  /** Given where it is in a translation. */
  readonly language?: Language;
}
