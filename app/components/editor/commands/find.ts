import type { Node } from "prosemirror-model";
import { type Command, type EditorState, Plugin, TextSelection } from "prosemirror-state";
import { Decoration, DecorationSet } from "prosemirror-view";

export interface Search {
  readonly text: string;
  readonly matchCase: boolean;
}

export interface FoundText {
  readonly from: number;
  readonly to: number;
}

/** A typed space, apostrophe or hyphen also finds its typographic forms. */
function patternOf({ text, matchCase }: Search): RegExp {
  const source = text
    .replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")
    .replace(/['’]/g, "['’]")
    .replaceAll("-", "[-\u2011]")
    .replaceAll(" ", "[ \u00a0\u202f]");
  return new RegExp(source, matchCase ? "gu" : "giu");
}

function matchesIn(doc: Node, search: Search): FoundText[] {
  if (!search.text) return [];
  const pattern = patternOf(search);
  const matches: FoundText[] = [];
  doc.descendants((node, position) => {
    if (!node.isTextblock) return true;
    const words = node.children.map((child) => child.text ?? "\ufffc").join("");
    for (const { index, 0: found } of words.matchAll(pattern)) {
      matches.push({ from: position + 1 + index, to: position + 1 + index + found.length });
    }
    return false;
  });
  return matches;
}

interface Found {
  readonly search?: Search;
  readonly matches: readonly FoundText[];
}

export const finding: Plugin<Found> = new Plugin<Found>({
  state: {
    init: () => ({ matches: [] }),
    apply(transaction, found) {
      const asked: Search | undefined = transaction.getMeta(finding);
      const search = asked ?? found.search;
      if (!search || !(asked || transaction.docChanged)) return found;
      return { search, matches: matchesIn(transaction.doc, search) };
    },
  },
  props: {
    decorations(state) {
      const current = currentMatch(state);
      const marks = matchesOf(state).map(({ from, to }, index) =>
        Decoration.inline(from, to, { "data-match": index === current ? "current" : "" }),
      );
      return DecorationSet.create(state.doc, marks);
    },
  },
});

export function matchesOf(state: EditorState): readonly FoundText[] {
  return finding.getState(state)?.matches ?? [];
}

/** The index of the selected match, or -1. */
export function currentMatch(state: EditorState): number {
  const { selection } = state;
  return matchesOf(state).findIndex(
    ({ from, to }) => from === selection.from && to === selection.to,
  );
}

export function searchFor(search: Search): Command {
  return (state, dispatch) => {
    dispatch?.(state.tr.setMeta(finding, search));
    return true;
  };
}

export function findNext(direction: 1 | -1): Command {
  return (state, dispatch, view) => {
    const matches = matchesOf(state);
    const { from, to } = state.selection;
    const match =
      direction > 0
        ? (matches.find((next) => next.from >= to) ?? matches.at(0))
        : (matches.findLast((previous) => previous.to <= from) ?? matches.at(-1));
    if (!match) return false;
    dispatch?.(state.tr.setSelection(TextSelection.create(state.doc, match.from, match.to)));
    // The focus is in the search field, so the editor does not follow its selection by itself.
    view?.dom.querySelector('[data-match="current"]')?.scrollIntoView({ block: "center" });
    return true;
  };
}

export function replaceMatches(matches: readonly FoundText[], text: string): Command {
  return (state, dispatch) => {
    const transaction = state.tr;
    for (const { from, to } of matches.toReversed()) {
      const marks = state.doc.nodeAt(from)?.marks;
      transaction.replaceWith(from, to, text ? state.schema.text(text, marks) : []);
    }
    dispatch?.(transaction);
    return matches.length > 0;
  };
}
