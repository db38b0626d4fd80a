/** Storage may be full or forbidden, or hold something damaged. */
function withStorage<Result>(step: (storage: Storage) => Result): Result | undefined {
  try {
    return step(localStorage);
  } catch {
    return undefined;
  }
}

/**
 * Typing that the server has not confirmed, kept in this browser. Users' browsers hold copies from
 * earlier releases, so a prefix never changes, and a copy only gains optional fields.
 */
export class LocalCopies<Copy> {
  private readonly own: string;
  private written?: string;

  constructor(
    private readonly prefix: string,
    name = Math.random().toString(36).slice(2),
  ) {
    this.own = prefix + name;
  }

  /** False where the browser cannot keep it. */
  keep(copy: Copy | undefined): boolean {
    const isKept = withStorage((storage) => {
      const text = copy ? JSON.stringify(copy) : undefined;
      if (text) storage.setItem(this.own, text);
      // Another tab may have kept its own typing under the same name since.
      else if (storage.getItem(this.own) === this.written) storage.removeItem(this.own);
      this.written = text;
      return true;
    });
    return isKept ?? false;
  }

  /** Those of other tabs and earlier visits. */
  others(): { readonly key: string; readonly copy: Copy }[] {
    return (withStorage(Object.keys) ?? [])
      .filter((key) => key.startsWith(this.prefix) && key !== this.own)
      .flatMap((key) => {
        const copy = withStorage((storage): Copy => JSON.parse(storage.getItem(key) ?? ""));
        return copy ? [{ key, copy }] : [];
      });
  }

  drop(key: string): void {
    withStorage((storage) => storage.removeItem(key));
  }
}
