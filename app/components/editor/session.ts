import { gapCursor } from "prosemirror-gapcursor";
import { closeHistory, history, isHistoryTransaction } from "prosemirror-history";
import type { Node } from "prosemirror-model";
import { type Command, EditorState, Selection, type Transaction } from "prosemirror-state";
import { tableEditing } from "prosemirror-tables";
import { EditorView } from "prosemirror-view";
import { Refusal } from "@/lib/messages/refusal";
import type { Note, Translate } from "@/lib/messages/translator";
import { checkSize } from "@/lib/text/markdown/limits";
import { parseMarkdown } from "@/lib/text/markdown/parse";
import { writeMarkdown } from "@/lib/text/markdown/write";
import { finding } from "./commands/find";
import { soundNesting } from "./commands/nesting";
import { replaceWithTree } from "./model/replace";
import { toDocument } from "./model/to-document";
import { blockIndexAt, blockPositions, toTree } from "./model/to-tree";
import { pasting } from "./paste/paste";
import { hangingLabels } from "./view/hanging-labels";
import type { DialogName, Host } from "./view/host";
import { keys } from "./view/keys";
import { nodeViews } from "./view/node-views";

export interface Snapshot {
  readonly state: EditorState;
  /** The text as it stands: the bytes that were given, until someone edits them. */
  readonly markdown: string;
  readonly showsSource: boolean;
  /** Why `markdown` cannot be read. The view then stays as it is, and nothing is reported. */
  readonly refusal?: Refusal;
  readonly dialog?: DialogName;
  readonly notes: readonly Note[];
}

export interface Listeners {
  readonly onChange?: (markdown: string) => void;
  readonly onCursor?: (blockIndex: number) => void;
}

function orRefusal<Result>(attempt: () => Result): Result | Refusal {
  try {
    return attempt();
  } catch (error) {
    if (error instanceof Refusal) return error;
    throw error;
  }
}

/** How many reported texts may be on their way back as `value` at once. */
const mostReported = 20;

/** One text being edited. It holds the state, and React only shows it. */
export class Session implements Host {
  private snapshot: Snapshot;
  private view?: EditorView;
  private listeners: Listeners = {};
  private readonly subscribers = new Set<() => void>();
  /** The last text given from outside. Undoing back to it gives back its very bytes. */
  private given: { readonly markdown: string; readonly doc?: Node };
  private reported: string[] = [];
  private cursor?: number;
  private toolbar?: HTMLElement | null;

  constructor(markdown: string) {
    const tree = orRefusal(() => parseMarkdown(markdown));
    const refusal = tree instanceof Refusal ? tree : undefined;
    const doc = toDocument(tree instanceof Refusal ? { blocks: [] } : tree);
    const editing = [gapCursor(), tableEditing(), soundNesting, hangingLabels, finding];
    const plugins = [history(), ...keys(this), pasting(this), ...editing];
    const state = EditorState.create({ doc, plugins });
    this.given = { markdown, doc: refusal ? undefined : doc };
    this.snapshot = { state, markdown, showsSource: Boolean(refusal), refusal, notes: [] };
  }

  readonly current = (): Snapshot => this.snapshot;

  readonly subscribe = (subscriber: () => void): (() => void) => {
    this.subscribers.add(subscriber);
    return () => this.subscribers.delete(subscriber);
  };

  listen(listeners: Listeners): void {
    this.listeners = listeners;
  }

  /** Shows the text in an element, until the returned function is called. */
  mount(place: HTMLElement, attributes: Record<string, string>, translate: Translate): () => void {
    const view = new EditorView(place, {
      state: this.snapshot.state,
      attributes,
      nodeViews: nodeViews(translate),
      // Keeps the cursor clear of the sticky toolbar.
      scrollThreshold: { top: 120, bottom: 24, left: 0, right: 0 },
      scrollMargin: { top: 140, bottom: 48, left: 8, right: 8 },
      dispatchTransaction: (transaction) => this.dispatch(transaction),
      handleDOMEvents: { focus: () => this.reportCursor() },
    });
    this.view = view;
    return () => {
      view.destroy();
      this.view = undefined;
    };
  }

  readonly attachToolbar = (toolbar: HTMLElement | null): void => {
    this.toolbar = toolbar;
  };

  readonly focusToolbar = (): void => {
    this.toolbar?.querySelector<HTMLElement>('[tabindex="0"]')?.focus();
  };

  open(dialog: DialogName): void {
    this.update({ dialog });
  }

  readonly close = (): void => {
    this.update({ dialog: undefined });
    this.view?.focus();
  };

  tell(notes: readonly Note[]): void {
    this.update({ notes });
  }

  /** Runs a command as an undo step of its own. */
  run(command: Command, { focus = true } = {}): void {
    if (focus) this.view?.focus();
    const dispatch = (transaction: Transaction): void => this.dispatch(closeHistory(transaction));
    command(this.snapshot.state, dispatch, this.view);
    const { state } = this.snapshot;
    if (!state.storedMarks) this.update({ state: state.apply(closeHistory(state.tr)) });
  }

  focusBlock(index: number): void {
    const { state } = this.snapshot;
    const position = blockPositions(state.doc).at(index);
    if (position === undefined) return;
    this.view?.focus();
    this.dispatch(state.tr.setSelection(Selection.near(state.doc.resolve(position))));
    const element = this.view?.nodeDOM(position);
    if (element instanceof HTMLElement) element.scrollIntoView({ block: "center" });
  }

  focusEnd(): void {
    const { state } = this.snapshot;
    this.view?.focus();
    this.dispatch(state.tr.setSelection(Selection.atEnd(state.doc)));
  }

  /** Takes a `value` from outside, unless it is only what this editor reported coming back. */
  receive(markdown: string): void {
    const returning = this.reported.indexOf(markdown);
    if (markdown === this.snapshot.markdown) this.reported = [];
    else if (returning >= 0) this.reported = this.reported.slice(returning + 1);
    else {
      this.reported = [];
      this.load(markdown, false);
    }
  }

  typeSource(markdown: string): void {
    this.load(markdown, true);
    if (!this.snapshot.refusal) this.report(markdown);
  }

  toggleSource(): void {
    const { showsSource, refusal } = this.snapshot;
    if (!refusal) this.update({ showsSource: !showsSource, dialog: undefined, notes: [] });
  }

  private load(markdown: string, undoable: boolean): void {
    const tree = orRefusal(() => parseMarkdown(markdown));
    if (tree instanceof Refusal) return this.update({ markdown, refusal: tree, showsSource: true });
    const before = this.snapshot.state;
    const state = before.apply(replaceWithTree(before.tr, tree).setMeta("addToHistory", undoable));
    if (!undoable) this.given = { markdown, doc: state.doc };
    this.update({ state, markdown, refusal: undefined });
    if (this.cursor !== undefined) this.reportCursor();
  }

  private dispatch(transaction: Transaction): void {
    const before = this.snapshot;
    const state = before.state.apply(transaction);
    if (state.doc === before.state.doc) this.update({ state });
    else {
      const unedited = this.given.doc?.eq(state.doc);
      const markdown = unedited ? this.given.markdown : writeMarkdown(toTree(state.doc));
      const refusal = orRefusal(() => checkSize(markdown)) ?? undefined;
      // What a command said stays while the author acts on it, and goes when it is undone.
      const notes = isHistoryTransaction(transaction) ? [] : before.notes;
      this.update({ state, markdown, refusal, notes });
      if (markdown !== before.markdown && !refusal) this.report(markdown);
    }
    this.reportCursor();
  }

  private report(markdown: string): void {
    this.reported = [...this.reported.slice(1 - mostReported), markdown];
    this.listeners.onChange?.(markdown);
  }

  private reportCursor(): void {
    const { doc, selection } = this.snapshot.state;
    const cursor = blockIndexAt(doc, selection.from);
    if (cursor === this.cursor) return;
    this.cursor = cursor;
    this.listeners.onCursor?.(cursor);
  }

  private update(changes: Partial<Snapshot>): void {
    this.snapshot = { ...this.snapshot, ...changes };
    if (changes.state) this.view?.updateState(changes.state);
    for (const subscriber of this.subscribers) subscriber();
  }
}
