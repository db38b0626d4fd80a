import type { Content } from "@/lib/drafting/content";

/** Typing that the server has not confirmed. */
export interface Copy {
  readonly saved: { readonly number: number; readonly content: Content };
  /** Sent with no answer, so it may or may not have been saved. */
  readonly sending?: Content;
  readonly content: Content;
  /** The text in which the reasons have their addresses. */
  readonly reasonsOn: string;
}

/** The copies kept in this browser for one user, draft and language: one for each tab. */
export class Copies {
  private readonly prefix: string;
  private readonly own: string;

  constructor(user: string, draft: string, language: string) {
    this.prefix = `rop.draft ${user} ${draft} ${language} `;
    this.own = this.prefix + Math.random().toString(36).slice(2);
  }

  /** False where the browser has no room, or forbids storage. */
  keep(copy: Copy | undefined): boolean {
    try {
      if (copy) localStorage.setItem(this.own, JSON.stringify(copy));
      else localStorage.removeItem(this.own);
      return true;
    } catch {
      return false;
    }
  }

  /** Those of other tabs and earlier visits. */
  others(): { readonly key: string; readonly copy: Copy }[] {
    try {
      return Object.keys(localStorage)
        .filter((key) => key.startsWith(this.prefix) && key !== this.own)
        .map((key) => ({ key, copy: JSON.parse(localStorage.getItem(key) ?? "") as Copy }));
    } catch {
      return [];
    }
  }

  drop(key: string): void {
    localStorage.removeItem(key);
  }
}
