import type { ActionResult, Failure } from "@/app/server/act";
import type { DraftContent } from "@/lib/services/submissions/comment";
import type { Saving } from "@/lib/services/submissions/save-comment";
import { dropCopy, type Editing, keepCopy, newId, type Owner } from "./copies";
import type { DraftView } from "./draft-view";

export interface SaveState {
  readonly content: DraftContent;
  readonly status: "new" | "saved" | "saving" | "offline" | "refused" | "overtaken";
  readonly failure?: Failure;
  /** When overtaken: the colleague's version, unless they removed the comment. */
  readonly theirs?: DraftView;
}

interface Server {
  save(circular: string, sent: unknown): Promise<ActionResult<Saving<DraftView>>>;
  onStored(draft: DraftView): void;
}

const pause = 700;
const retryAfter = 4000;

/** Saves one comment as it is typed, one request at a time, until the server has the last word. */
export class Autosave {
  state: SaveState;
  version: number;
  readonly writer = newId();
  private stored?: DraftContent;
  private timer?: ReturnType<typeof setTimeout>;
  private queue: Promise<boolean> = Promise.resolve(true);
  private readonly listeners = new Set<() => void>();

  constructor(
    private readonly owner: Owner,
    private readonly editing: Editing,
    private readonly server: Server,
  ) {
    const { content, version, unsaved } = editing;
    this.version = version;
    this.stored = unsaved ? undefined : content;
    this.state = { content, status: unsaved ? "saving" : version > 0 ? "saved" : "new" };
  }

  get isUnsaved(): boolean {
    return this.state.content !== this.stored;
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  edit(change: Partial<DraftContent>): void {
    const content = { ...this.state.content, ...change };
    const { status } = this.state;
    this.show({
      ...this.state,
      content,
      status: status === "new" || status === "saved" ? "saving" : status,
    });
    this.keep();
    this.saveAfter(pause);
  }

  /** Whether the server now has all that was typed. */
  readonly flush = (): Promise<boolean> => {
    clearTimeout(this.timer);
    return (this.queue = this.queue.then(() => this.save()));
  };

  /** Having seen the colleague's version, replaces it, or brings back what they removed. */
  insist(): void {
    this.version = this.state.theirs?.comment.version ?? 0;
    this.show({ content: this.state.content, status: "saving" });
    void this.flush();
  }

  /** Gives up what was not saved, once any request under way has ended. */
  async abandon(): Promise<void> {
    clearTimeout(this.timer);
    await this.queue;
    clearTimeout(this.timer);
    this.stored = this.state.content;
    dropCopy(this.owner, this.editing.id);
  }

  private async save(): Promise<boolean> {
    if (!this.isUnsaved) return true;
    if (this.state.status === "overtaken") return false;
    const { content } = this.state;
    const { circular, user } = this.owner;
    const sent = { id: this.editing.id, version: this.version, writer: this.writer, user, content };
    const answer = await this.server.save(circular, sent).catch(() => undefined);
    const typed = this.state.content;
    if (!answer || answer.failure) {
      const failure = answer?.failure;
      this.show({ content: typed, status: failure ? "refused" : "offline", failure });
      if (!failure || failure.kind === "signed-out") this.saveAfter(retryAfter);
      return false;
    }
    const { saved, stored } = answer.value;
    if (!saved || !stored) {
      this.show({ content: typed, status: "overtaken", theirs: stored });
      return false;
    }
    this.version = stored.comment.version;
    this.stored = content;
    this.server.onStored(stored);
    this.keep();
    this.show({ content: typed, status: this.isUnsaved ? "saving" : "saved" });
    return !this.isUnsaved;
  }

  private keep(): void {
    const { id } = this.editing;
    if (this.isUnsaved)
      keepCopy(this.owner, { id, version: this.version, content: this.state.content });
    else dropCopy(this.owner, id);
  }

  private saveAfter(milliseconds: number): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(this.flush, milliseconds);
  }

  private show(state: SaveState): void {
    this.state = state;
    for (const listener of this.listeners) listener();
  }
}
