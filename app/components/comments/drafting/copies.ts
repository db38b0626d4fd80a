import type { DraftContent } from "@/lib/services/submissions/comment";

/** A comment that is open for writing. */
export interface Editing {
  readonly id: string;
  /** The stored version that it started from: 0 for a new comment. */
  readonly version: number;
  readonly content: DraftContent;
  /** It holds typing that the server has not seen. */
  readonly unsaved?: boolean;
}

export interface Owner {
  readonly circular: string;
  readonly user: string;
}

const prefixOf = ({ user, circular }: Owner): string => `rop comment ${user} ${circular} `;

/** Storage may be full or forbidden. The page then still warns before it is left. */
function withStorage<Result>(step: (storage: Storage) => Result): Result | undefined {
  try {
    return step(window.localStorage);
  } catch {
    return undefined;
  }
}

/** Keeps typing in the browser until the server has it. */
export function keepCopy(owner: Owner, editing: Editing): void {
  withStorage((storage) => storage.setItem(prefixOf(owner) + editing.id, JSON.stringify(editing)));
}

export function dropCopy(owner: Owner, id: string): void {
  withStorage((storage) => storage.removeItem(prefixOf(owner) + id));
}

export function keptCopies(owner: Owner): Editing[] {
  const copies = withStorage((storage) =>
    Object.keys(storage)
      .filter((key) => key.startsWith(prefixOf(owner)))
      .map((key): Editing => ({ ...JSON.parse(storage[key]), unsaved: true })),
  );
  return copies ?? [];
}

/** `crypto.randomUUID` exists only on pages served securely, and an intranet's may not be. */
export function newId(): string {
  const bytes = crypto.getRandomValues(new Uint8Array(30));
  let next = 0;
  return "xxxxxxxx-xxxx-4xxx-8xxx-xxxxxxxxxxxx".replace(/x/g, () =>
    (bytes[next++] % 16).toString(16),
  );
}
