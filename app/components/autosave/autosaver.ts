import type { ActionResult, Failure } from "@/app/server/act";
import type { LocalCopies } from "./local-copies";

export interface AutosaveState<Content> {
  readonly content: Content;
  /** Sent with no answer, so it may or may not have been saved. */
  readonly sending?: Content;
  readonly status: "saved" | "saving" | "offline" | "refused";
  readonly failure?: Failure;
  /** False when unsaved typing could not be kept in the browser. */
  readonly isKept: boolean;
}

/**
 * Takes typing to the server, one request at a time, and keeps a local copy until it is there. The
 * server must take a save that arrives twice as one. `watchPage` gives it its timers and events.
 */
export abstract class Autosaver<
  Content,
  Answer extends { readonly accepted: boolean },
  Copy,
  Own extends object,
> {
  private readonly subscribers = new Set<() => void>();
  private waiting?: Promise<boolean>;
  protected running: Promise<unknown> = Promise.resolve();

  constructor(
    protected state: AutosaveState<Content> & Own,
    protected readonly copies: LocalCopies<Copy>,
  ) {}

  /** Whether there is typing that the server is not known to have. */
  abstract isUnsaved(): boolean;
  /** False while a choice is awaited, or where there is nothing to send or fetch. */
  protected abstract mayExchange(): boolean;
  protected abstract contentToSend(): Content;
  protected abstract copyToKeep(): Copy;
  protected abstract send(content: Content | undefined): Promise<ActionResult<Answer>>;
  /** Takes in the answer to what was sent in the state `asked`. Typing has gone on meanwhile. */
  protected abstract receive(answer: Answer, asked: AutosaveState<Content> & Own): void;

  readonly current = (): AutosaveState<Content> & Own => this.state;

  readonly subscribe = (subscriber: () => void): (() => void) => {
    this.subscribers.add(subscriber);
    return () => this.subscribers.delete(subscriber);
  };

  edit(changes: Partial<Content>): void {
    const { content, status } = this.state;
    this.update({
      content: { ...content, ...changes },
      status: status === "saved" ? "saving" : status,
    });
  }

  keepCopy(): void {
    const isKept = this.copies.keep(this.isUnsaved() ? this.copyToKeep() : undefined);
    if (isKept !== this.state.isKept) this.update({ isKept });
  }

  /** True when nothing is left unsaved. Calls made during a request share the one that follows it. */
  sync(): Promise<boolean> {
    if (!this.waiting) {
      this.waiting = this.running.then(() => {
        this.waiting = undefined;
        return this.exchange();
      });
      this.running = this.waiting.catch(() => undefined);
    }
    return this.waiting;
  }

  protected update(changes: Partial<AutosaveState<Content>> | Partial<Own>): void {
    this.state = { ...this.state, ...changes };
    for (const subscriber of this.subscribers) subscriber();
  }

  private async exchange(): Promise<boolean> {
    if (!this.mayExchange()) return !this.isUnsaved();
    // What had no answer goes again as it was: later typing would conflict with its own first save.
    const unanswered = this.state.sending;
    const sending = unanswered ?? (this.isUnsaved() ? this.contentToSend() : undefined);
    this.update({ sending });
    this.keepCopy();
    const asked = this.state;
    const { value: answer, failure } = (await this.send(sending).catch(() => undefined)) ?? {};
    if (answer) this.receive(answer, asked);
    else if (failure) {
      const mayBeSaved = failure.kind === "signed-out" ? unanswered : undefined;
      this.update({ status: "refused", failure, sending: mayBeSaved });
    } else this.update({ status: "offline", failure: undefined });
    this.keepCopy();
    const isBehind = answer && (unanswered ?? (sending && !answer.accepted));
    return isBehind && this.isUnsaved() ? this.exchange() : !this.isUnsaved();
  }
}
