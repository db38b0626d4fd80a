import { Autosaver, type AutosaveState } from "@/app/components/autosave/autosaver";
import { LocalCopies } from "@/app/components/autosave/local-copies";
import type { Send } from "@/app/components/autosave/send";
import type { ActionResult } from "@/app/server/act";
import type { Analysis } from "@/lib/drafting/analyse";
import { type DraftContent, isSameContent, withoutBlanks } from "@/lib/drafting/content";
import { type DraftConflict, mergeContent } from "@/lib/drafting/merge";
import type { MergeChoice } from "@/lib/redline/merge/three-way";
import type { Desk } from "@/lib/services/drafts/desk";
import type { Exchange, ExchangeAnswer } from "@/lib/services/drafts/exchange";
import { type DraftAnalysis, type Question, settled } from "./examine";

export interface Dispute {
  readonly conflicts: readonly DraftConflict[];
  /** Who saved the other side. Absent where it was not saved by anyone yet. */
  readonly by?: string;
  readonly settle: (choices: readonly MergeChoice[]) => void;
}

interface Standing {
  readonly saved: { readonly number: number; readonly content: DraftContent };
  /** The text in which the reasons have their addresses. */
  readonly reasonsOn: string;
  readonly desk: Desk;
  readonly dispute?: Dispute;
  /** The last analysis, and what it was made from. */
  readonly examined?: Question & { readonly analysis: Analysis };
  /** What happened that the user did not do. */
  readonly news?: { readonly kind: "recovered" | "merged"; readonly by: string };
}

export type DeskState = AutosaveState<DraftContent> & Standing;

type Copy = Pick<DeskState, "saved" | "sending" | "content" | "reasonsOn">;

/** The copies kept in this browser for one user, draft and language: one for each tab. */
export function draftCopies(user: string, draft: string, language: string): LocalCopies<Copy> {
  return new LocalCopies(`rop.draft ${user} ${draft} ${language} `);
}

function isIdentical(first: unknown, second: unknown): boolean {
  return JSON.stringify(first) === JSON.stringify(second);
}

/** One draft being edited in one language. A colleague's save is merged into it. */
export class DeskSession extends Autosaver<DraftContent, ExchangeAnswer, Copy, Standing> {
  constructor(
    desk: Desk,
    private readonly user: string,
    private readonly post: Send<Exchange, ExchangeAnswer>,
  ) {
    const { number, content } = desk;
    const copy = { saved: { number, content }, content, reasonsOn: content.markdown };
    const copies = draftCopies(user, desk.id, desk.baseline.language);
    super({ ...copy, desk, status: "saved", isKept: true }, copies);
  }

  isUnsaved(): boolean {
    const { content, saved, sending, dispute } = this.state;
    return Boolean(sending ?? dispute) || !isSameContent(content, saved.content, Object.is);
  }

  /** Applies an edit that was made on other content than the present one, without undoing any. */
  bringIn(base: DraftContent, theirs: DraftContent, by?: string, done?: () => void): void {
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

  readonly answer = (question: Question, { analysis, reasons }: DraftAnalysis): void => {
    const { content, reasonsOn } = this.state;
    const addresses = ({ reasons }: DraftContent): unknown =>
      reasons.map(({ provision }) => provision);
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

  dismissNews(): void {
    this.update({ news: undefined });
  }

  private settled(): DraftContent {
    return settled(this.question());
  }

  protected mayExchange(): boolean {
    return !this.state.dispute;
  }

  protected contentToSend(): DraftContent {
    return withoutBlanks(this.settled());
  }

  protected copyToKeep(): Copy {
    const { saved, sending, content, reasonsOn } = this.state;
    return { saved, sending, content, reasonsOn };
  }

  /** With nothing to save, it still fetches what others saved. */
  protected send(content?: DraftContent): Promise<ActionResult<ExchangeAnswer>> {
    const { desk, saved } = this.state;
    const { language } = desk.baseline;
    return this.post({ language, user: this.user, after: saved.number, content });
  }

  protected receive(answer: ExchangeAnswer, asked: DeskState): void {
    if (this.state.saved !== asked.saved || this.state.dispute) return;
    const latest = answer.desk;
    const accepted = answer.accepted ? asked.sending : undefined;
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
    const adopt = (content: DraftContent, told: DeskState["news"]): void => {
      this.update({ saved: { number: latest.number, content }, sending: undefined, news: told });
      if (!this.isUnsaved()) this.update({ status: "saved" });
    };
    if (isSameContent(common, latest.content)) return adopt(common, news);
    const by = latest.savedBy;
    this.bringIn(common, latest.content, by, () =>
      adopt(latest.content, news?.kind === "recovered" ? news : { kind: "merged", by }),
    );
  }
}
