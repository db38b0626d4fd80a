import type { UnsentContent } from "@/lib/services/submissions/comment";
import { LocalCopies } from "../../autosave/local-copies";

/** A comment that is open for writing. */
export interface Editing {
  readonly id: string;
  /** The stored version that it started from: 0 for a new comment. */
  readonly version: number;
  readonly content: UnsentContent;
  /** Sent with no answer, so it may or may not have been saved. */
  readonly sending?: UnsentContent;
  /** It holds typing that the server has not seen. */
  readonly unsaved?: boolean;
}

export interface CopyOwner {
  readonly circular: string;
  readonly user: string;
}

/** The copies kept in this browser for one user and circular: one for each comment. */
export function commentCopies({ user, circular }: CopyOwner, id?: string): LocalCopies<Editing> {
  return new LocalCopies(`rop comment ${user} ${circular} `, id);
}

export function keptComments(owner: CopyOwner): Editing[] {
  return commentCopies(owner)
    .others()
    .map(({ copy }) => ({ ...copy, unsaved: true }));
}

/** `crypto.randomUUID` exists only on pages served securely, and an intranet's may not be. */
export function newId(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(30));
  let next = 0;
  return "xxxxxxxx-xxxx-4xxx-8xxx-xxxxxxxxxxxx".replace(/x/g, () =>
    (bytes[next++] % 16).toString(16),
  );
}
