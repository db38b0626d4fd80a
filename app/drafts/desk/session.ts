import type { Failure } from "@/app/server/act";
import type { Analysis } from "@/lib/drafting/analyse";
import { type Content, isSameContent, withoutBlanks } from "@/lib/drafting/content";
import { type DraftConflict, mergeContent } from "@/lib/drafting/merge";
import type { MergeChoice } from "@/lib/redline/merge/three-way";
import type { Desk } from "@/lib/services/drafts/desk";
import type { Copies, Copy } from "./copies";
import { type Examined, type Question, settled } from "./examine";
import type { Send } from "./send";

export interface Dispute {
  readonly conflicts: readonly DraftConflict[];
  /** Who saved the other side. Absent where it was not saved by anyone yet. */
  readonly by?: string;
  readonly settle: (choices: readonly MergeChoice[]) => void;
}

export interface DeskState extends Copy {
  readonly desk: Desk;
  readonly status: "saved" | "saving" | "offline" | "refused";
  readonly failure?: Failure;
  readonly dispute?: Dispute;
  /** The last analysis, and what it was made from. */
  readonly examined?: Question & { readonly analysis: Analysis };
  /** What happened that the user did not do. */
  readonly news?: { readonly kind: "recovered" | "merged"; readonly by: string };
  /** False when unsaved typing could not be kept in the browser. */
  readonly isKept: boolean;
}

function isIdentical(first: unknown, second: unknown): boolean {
  return JSON.stringify(first) === JSON.stringify(second);
}

/** One draft being edited in one language, and its way to the server. It has no timers. */
export class DeskSession {
  private state: DeskState;
  private readonly subscribers = new Set<() => void>();
  private running: Promise<unknown> = Promise.resolve();

  constructor(
    desk: Desk,
    private readonly user: string,
    private readonly send: Send,
    private readonly copies: Copies,
  ) {
    const { number, content } = desk;
    const copy = { saved: { number, content }, content, reasonsOn: content.markdown };
    this.state = { ...copy, desk, status: "saved", isKept: true };
  }

  readonly current = (): DeskState => this.state;

  readonly subscribe = (subscriber: () => void): (() => void) => {
    this.subscribers.add(subscriber);
    return () => this.subscribers.delete(subscriber);
  };

  isUnsaved(): boolean {
    const { content, saved, sending, dispute } = this.state;
    return Boolean(sending ?? dispute) || !isSameContent(content, saved.content, Object.is);
  }

  edit(changes: Partial<Content>): void {
    const { content, status } = this.state;
    this.update({
      content: { ...content, ...changes },
      status: status === "saved" ? "saving" : status,
    });
  }

  /** Applies an edit that was made on other content than the present one, without undoing any. */
  bringIn(base: Content, theirs: Content, by?: string, done?: () => void): void {
    const ours = this.settled();
    const merge = mergeContent({ base, ours, theirs }, this.state.desk.baseline.former ?? "");
    const settle = (choices: readonly MergeChoice[]): void => {
      const content = merge.choose(choices);
      this.update({ dispute: undefined });
      // Typing goes on while a choice is awaited.
      if (!isSameContent(ours, this.settled())) return this.bringIn(ours, content, by, done);
      this.update({ content, reasonsOn: content.markdown, status: "saving" });
      done?.();
    };
    if (merge.conflicts.length === 0) settle([]);
    else this.update({ dispute: { conflicts: merge.conflicts, by, settle } });
  }

  /** Changes the text from one state to the next, keeping whatever else has come in meanwhile. */
  revise(from: string, to: string): void {
    const { content } = this.state;
    if (content.markdown === from) return this.edit({ markdown: to });
    const bare = { ...content, reasons: [] };
    this.bringIn({ ...bare, markdown: from }, { ...bare, markdown: to });
  }

  question(): Question {
    const { desk, content, reasonsOn } = this.state;
    return { baseline: desk.baseline, suppressions: desk.suppressions, content, reasonsOn };
  }

  readonly answer = (question: Question, { analysis, reasons }: Examined): void => {
    const { content, reasonsOn } = this.state;
    const addresses = ({ reasons }: Content): unknown => reasons.map(({ provision }) => provision);
    const examined = { ...question, analysis };
    const applies =
      reasonsOn === question.reasonsOn &&
      isIdentical(addresses(content), addresses(question.content));
    if (!applies) return this.update({ examined });
    const moved = {
      ...content,
      reasons: content.reasons.map((reason, at) => ({
        ...reason,
        provision: reasons[at].provision,
      })),
    };
    const hasMoved = !isIdentical(addresses(moved), addresses(content));
    this.update({
      examined,
      reasonsOn: question.content.markdown,
      content: hasMoved ? moved : content,
    });
  };

  keepCopy(): void {
    const { saved, sending, content, reasonsOn } = this.state;
    const isKept = this.copies.keep(
      this.isUnsaved() ? { saved, sending, content, reasonsOn } : undefined,
    );
    if (isKept !== this.state.isKept) this.update({ isKept });
  }

  /** Takes up, one after another, the copies that earlier visits left unsaved. */
  async recover(): Promise<void> {
    for (const { key, copy } of this.copies.others()) {
      if (this.isUnsaved() && !(await this.sync())) return;
      const isNews = !isSameContent(copy.content, this.state.content);
      if (isNews) {
        this.update({ ...copy, status: "saving", news: { kind: "recovered", by: "" } });
        this.keepCopy();
      }
      if (this.state.isKept) this.copies.drop(key);
      if (isNews && !(await this.sync())) return;
    }
  }

  /** Saves what is unsaved and fetches what others saved. True when nothing is left unsaved. */
  sync(): Promise<boolean> {
    const run = this.running.then(() => this.exchange());
    this.running = run.catch(() => undefined);
    return run;
  }

  dismissNews(): void {
    this.update({ news: undefined });
  }

  private settled(): Content {
    return settled(this.question());
  }

  private async exchange(): Promise<boolean> {
    if (this.state.dispute) return false;
    const { desk, saved, sending: unanswered } = this.state;
    // What had no answer goes again as it was: later typing would conflict with its own first save.
    const sending = unanswered ?? (this.isUnsaved() ? withoutBlanks(this.settled()) : undefined);
    this.update({ sending });
    this.keepCopy();
    const { language } = desk.baseline;
    const exchange = { language, user: this.user, after: saved.number, content: sending };
    const result = await this.send(exchange).catch(() => undefined);
    if (!result) this.update({ status: "offline" });
    else if (result.failure) {
      const { failure } = result;
      const mayBeSaved = failure.kind === "signed-out" ? unanswered : undefined;
      this.update({ status: "refused", failure, sending: mayBeSaved });
    } else if (this.state.saved === saved && !this.state.dispute) {
      this.receive(result.value.desk, result.value.accepted ? sending : undefined);
    }
    this.keepCopy();
    const isBehind =
      Boolean(result?.value) && (unanswered ?? (sending && !result?.value?.accepted));
    return isBehind && this.isUnsaved() ? this.exchange() : !this.isUnsaved();
  }

  private receive(latest: Desk, accepted?: Content): void {
    const { desk: known, saved, news } = this.state;
    const keptIfSame = <Value>(old: Value, fresh: Value): Value =>
      isIdentical(old, fresh) ? old : fresh;
    const baseline = keptIfSame(known.baseline, latest.baseline);
    const desk = {
      ...latest,
      baseline,
      suppressions: keptIfSame(known.suppressions, latest.suppressions),
    };
    this.update({ desk, failure: undefined, status: "saving", sending: accepted });
    const common = accepted ?? saved.content;
    const adopt = (content: Content, told: DeskState["news"]): void => {
      this.update({ saved: { number: latest.number, content }, sending: undefined, news: told });
      if (!this.isUnsaved()) this.update({ status: "saved" });
    };
    if (isSameContent(common, latest.content)) return adopt(common, news);
    const by = latest.savedBy;
    this.bringIn(common, latest.content, by, () =>
      adopt(latest.content, news?.kind === "recovered" ? news : { kind: "merged", by }),
    );
  }

  private update(changes: Partial<DeskState>): void {
    this.state = { ...this.state, ...changes };
    for (const subscriber of this.subscribers) subscriber();
  }
}
