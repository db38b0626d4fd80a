import type { ActionResult } from "@/app/server/act";
import type { UnsentContent } from "@/lib/services/submissions/comment";
import { Autosaver, type AutosaveState } from "../../autosave/autosaver";
import type { Send } from "../../autosave/send";
import { commentCopies, type CopyOwner, type Editing } from "./copies";
import type { DraftView, SavingView } from "./draft-view";

interface Standing {
  /** The stored version that the typing follows: 0 for a new comment. */
  readonly version: number;
  /** What needs no saving. */
  readonly stored?: UnsentContent;
  /** A colleague saved first. Their version, unless they removed the comment. */
  readonly overtaken?: { readonly theirs?: DraftView };
}

/** One comment being written. A colleague's save is shown beside it, and not merged. */
export class CommentSaver extends Autosaver<UnsentContent, SavingView, Editing, Standing> {
  private readonly id: string;

  constructor(
    private readonly owner: CopyOwner,
    { id, version, content, sending, unsaved }: Editing,
    private readonly post: Send<unknown, SavingView>,
    private readonly onStored: (draft: DraftView) => void,
  ) {
    const [status, stored] = unsaved ? (["saving"] as const) : (["saved", content] as const);
    super({ version, content, sending, status, stored, isKept: true }, commentCopies(owner, id));
    this.id = id;
  }

  isUnsaved(): boolean {
    return this.state.content !== this.state.stored;
  }

  /** Having seen the colleague's version, replaces it, or brings back what they removed. */
  insist(): Promise<boolean> {
    const version = this.state.overtaken?.theirs?.comment.version ?? 0;
    this.update({ version, overtaken: undefined });
    return this.sync();
  }

  /** Gives up what was not saved, once any request under way has ended. */
  async abandon(): Promise<void> {
    await this.running;
    this.update({ stored: this.state.content });
    this.keepCopy();
  }

  protected mayExchange(): boolean {
    return this.isUnsaved() && !this.state.overtaken;
  }

  protected contentToSend(): UnsentContent {
    return this.state.content;
  }

  protected copyToKeep(): Editing {
    const { version, content, sending } = this.state;
    return { id: this.id, version, content, sending };
  }

  protected send(content?: UnsentContent): Promise<ActionResult<SavingView>> {
    return this.post({ id: this.id, version: this.state.version, user: this.owner.user, content });
  }

  protected receive(
    { accepted, stored }: SavingView,
    { sending }: AutosaveState<UnsentContent>,
  ): void {
    const answered = { sending: undefined, failure: undefined, status: "saving" } as const;
    if (!accepted || !stored) return this.update({ ...answered, overtaken: { theirs: stored } });
    this.onStored(stored);
    this.update({ ...answered, version: stored.comment.version, stored: sending });
    if (!this.isUnsaved()) this.update({ status: "saved" });
  }
}
