import { isSame } from "../redline/merge/content";
import { reopened } from "../redline/merge/nesting";
import { continuing } from "../redline/resolve";
import { writeMarkdown } from "../text/markdown/write";
import { noteOf } from "../text/plain";
import { namesCalledIn } from "../text/notes";
import type { Block } from "../text/tree";
import { treeOf } from "./parsed";
import type { TranslationRow, TranslationTexts } from "./translation";
import { untranslated } from "./untranslated";

/** One provision of a translation, taken out to be edited on its own. */
export interface EditedProvision {
  /** With the footnotes that it calls, and outside the list or footnote that it is in. */
  readonly markdown: string;
  /** The whole translation, with the passage as edited. */
  readonly putBack: (edited: string) => string;
}

function notesNamed(blocks: readonly Block[], name: string): Block[] {
  return blocks.filter((block) => noteOf(block) === name);
}

/** A missing provision starts as a copy of its source, to be typed over. */
export function provisionToEdit(
  texts: Omit<TranslationTexts, "rendered">,
  rows: readonly TranslationRow[],
  index: number,
): EditedProvision {
  const [source, translation] = [texts.source, texts.translation].map(
    (text) => treeOf(text).blocks,
  );
  const row = rows[index];
  const own = row.translation === undefined ? undefined : translation[row.translation];
  const original = row.source === undefined ? undefined : source[row.source];
  // A table of which some cells are translated is still missing, and must keep those cells.
  const isBlank = !own || (row.missing && isSame(own, untranslated(own)));
  const empty: Block = { type: "paragraph", runs: [] };
  const { within = [], ...block } = (isBlank ? original : own) ?? empty;
  const previous = rows.slice(0, index).findLast((other) => other.translation !== undefined);
  const start = row.translation ?? (previous?.translation ?? -1) + 1;
  const home = within.find((container) => container.type === "footnote")?.name;
  const called = [...namesCalledIn([block])].filter((name) => name !== home);
  const notes = called.flatMap((name) => {
    const translated = notesNamed(translation, name);
    return translated.length > 0 ? translated : notesNamed(source, name);
  });

  function putBack(edited: string): string {
    const { blocks } = treeOf(edited);
    const body = blocks
      .filter((each) => noteOf(each) === undefined)
      .map((each, at) => {
        const nesting = [...(at === 0 ? within : continuing(within)), ...(each.within ?? [])];
        return nesting.length > 0 ? { ...each, within: nesting } : each;
      });
    const whole = translation.toSpliced(start, own ? 1 : 0, ...body);
    // A footnote that was not taken out is never replaced, even by a new one of the same name.
    const pending = new Set(blocks.flatMap((each) => noteOf(each) ?? []));
    const kept = whole.flatMap((each) => {
      const name = noteOf(each);
      if (name === undefined || !called.includes(name)) return each;
      if (pending.delete(name)) return notesNamed(blocks, name);
      const isStillCalled = notesNamed(blocks, name).length === 0 && namesCalledIn(whole).has(name);
      return isStillCalled ? each : [];
    });
    const added = [...pending].flatMap((name) => notesNamed(blocks, name));
    return writeMarkdown({ blocks: reopened([...kept, ...added]) });
  }

  return { markdown: writeMarkdown({ blocks: [block, ...notes] }), putBack };
}
