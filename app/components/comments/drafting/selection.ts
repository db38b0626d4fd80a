import { useEffect, useState } from "react";

export interface Selected {
  /** The id of the provision's element. */
  readonly anchor: string;
  readonly words: string;
}

const longestQuote = 2000;

/** In a redline, the words as the Bureau proposes them, unless only struck ones are selected. */
function wordsIn(range: Range): string {
  const copy = range.cloneContents();
  const without = (selector: string): string => {
    for (const element of copy.querySelectorAll(selector)) element.remove();
    return (copy.textContent ?? "").replace(/\s+/g, " ").trim();
  };
  for (const block of copy.querySelectorAll("p, td, th, br")) block.after(" ");
  const all = without(".marker, annotation");
  return (without("del") || all).slice(0, longestQuote).replace(/\p{Surrogate}/u, "");
}

function currentSelection(): Selected | undefined {
  const selection = document.getSelection();
  if (!selection || selection.isCollapsed) return undefined;
  const range = selection.getRangeAt(0).cloneRange();
  const start = range.startContainer;
  const entry = (start instanceof Element ? start : start.parentElement)?.closest(
    ".provision > .entry",
  );
  if (!entry?.parentElement) return undefined;
  // A triple click ends in whatever follows the paragraph.
  if (!entry.contains(range.endContainer)) range.setEnd(entry, entry.childNodes.length);
  const words = wordsIn(range);
  return words ? { anchor: entry.parentElement.id, words } : undefined;
}

/** The words selected in a provision, by mouse, finger or keyboard. */
export function useSelectedWords(): Selected | undefined {
  const [selected, setSelected] = useState<Selected>();
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout>;
    // The wait outlasts the tap on the button, which clears the selection.
    const follow = (): void => {
      clearTimeout(timer);
      timer = setTimeout(() => setSelected(currentSelection()), 200);
    };
    document.addEventListener("selectionchange", follow);
    return () => document.removeEventListener("selectionchange", follow);
  }, []);
  return selected;
}
