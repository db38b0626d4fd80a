import { describeStretch, foldRedline } from "../redline/fold";
import type { Citing } from "../redline/fold/describe";
import type { Entry, Marker, Redline } from "../redline/redline";
import type { Language } from "../text/language";
import type { Tree } from "../text/tree";

/**
 * A document to be set, in any format. Its words are already translated, and every string is
 * plain text: a writer escapes it, and adds no word of its own.
 */
export interface Publication {
  readonly language: Language;
  /** The title in the file's properties. Only a `heading` part prints one. */
  readonly title: string;
  /** Dates the file and its tracked changes, as an ISO instant. */
  readonly date: string;
  /** Who the tracked changes are from, unless a redline names another. */
  readonly author: string;
  readonly letterhead?: Letterhead;
  /** At the top of each page that has no letterhead, beside the page number. */
  readonly runningHead: string;
  /** Lines under the running head, for words that must stay out of the body. */
  readonly headNotes?: readonly string[];
  /** Custom properties, such as `rop.rule`. */
  readonly properties?: readonly (readonly [name: string, value: string])[];
  /** Asks a word processor to track the reader's own changes. */
  readonly tracking?: boolean;
  /** Tells an import that every change is marked as one, and that no mere underline is. */
  readonly exactMarks?: boolean;
  readonly words: Words;
  readonly parts: readonly Part[];
}

/** What stands in a text for something that cannot be printed. */
export interface Words {
  /** For an `omission` run: `[not reproduced]`. */
  readonly omission: string;
  /** For an image that is not embedded. `{name}` is to be replaced by its description. */
  readonly missingImage: string;
}

/** Opens the first page. */
export interface Letterhead {
  /** `Radiocommunication Bureau` */
  readonly issuer: string;
  /** `Circular Letter CCRR/25` */
  readonly reference: string;
  readonly date?: string;
  readonly addressee?: string;
  /** Its name includes the colon. */
  readonly subject?: Fact;
}

export interface Fact {
  readonly name: string;
  readonly value: string;
}

/** Level 1 is a title, 2 a division and 3 a subdivision. Each is a bookmark. */
export interface HeadingPart {
  readonly type: "heading";
  readonly level: 1 | 2 | 3;
  readonly text: string;
  readonly newPage?: boolean;
}

/** Starts a page. */
export interface AnnexPart {
  readonly type: "annex";
  /** `ANNEX 1` */
  readonly number: string;
  readonly title?: string;
}

/** Opens a Rule. Its marker stands on a line of its own, above its name. */
export interface RulePart {
  readonly type: "rule";
  /** `Rules concerning Article 9 of the RR`, where that differs from the Rule before. */
  readonly group?: string;
  /** `9.27` */
  readonly name: string;
  readonly title?: string;
  readonly marker?: Marker;
}

/** A text without changes. Its footnotes are blocks of its own, as in every tree. */
export interface TextPart {
  readonly type: "text";
  readonly tree: Tree;
  /** Where it is not that of the publication. */
  readonly language?: Language;
}

/** What is printed of a redline, in order. */
export type Passage =
  | {
      readonly type: "entry";
      readonly entry: Entry;
      /** Reasons and comments on this provision. */
      readonly after: readonly Part[];
    }
  | {
      readonly type: "unchanged";
      /** The words after NOC: `§ 2, 2.1 and 2.2`. */
      readonly words: string;
      readonly entries: readonly Entry[];
    };

export interface RedlinePart {
  readonly type: "redline";
  /** All of it, so that a call finds its footnote even where that is folded away. */
  readonly redline: Redline;
  readonly passages: readonly Passage[];
  readonly language?: Language;
  readonly author?: string;
  /** Leaves out the markers of provisions, in a format where they would be part of the body. */
  readonly bare?: boolean;
  /** Records which blocks of the old text each NOC line stands for, so that it can be filled in. */
  readonly fillable?: boolean;
}

export interface ReasonsPart {
  readonly type: "reasons";
  /** Runs in to the first paragraph, and includes its colon: `Reasons:`. */
  readonly label: string;
  readonly tree: Tree;
  readonly language?: Language;
}

/** An administration's comment or the Bureau's response, set apart from the legal text. */
export interface CommentPart {
  readonly type: "comment" | "response";
  /** `France · § 2.3 · Amend` */
  readonly heading: string;
  /** Its words, the change that it proposes, its translation and the response to it. */
  readonly parts: readonly Part[];
}

/** Names and values in two columns, without rules. Any other table is a `text` part. */
export interface FactsPart {
  readonly type: "facts";
  readonly facts: readonly Fact[];
}

/** A line that is no legal text: a date of application, or a caveat, which must stand out. */
export interface NoticePart {
  readonly type: "notice";
  readonly text: string;
  readonly caveat?: boolean;
}

export type Part =
  | HeadingPart
  | AnnexPart
  | RulePart
  | TextPart
  | RedlinePart
  | ReasonsPart
  | CommentPart
  | FactsPart
  | NoticePart;

export interface Folding {
  /** Prints unchanged text in place of NOC. */
  readonly full?: boolean;
  /** By entry index. An entry that something follows is never folded. */
  readonly after?: ReadonlyMap<number, readonly Part[]>;
  /** Unchanged entries to print all the same. */
  readonly keep?: (entryIndex: number) => boolean;
  readonly citing?: Citing;
}

export function redlinePart(
  redline: Redline,
  language: Language,
  { full, after, keep, citing }: Folding = {},
): RedlinePart {
  const stretches = foldRedline(redline, {
    keep: (index) => Boolean(full || after?.has(index) || keep?.(index)),
  });
  const passages = stretches.flatMap((stretch): Passage[] => {
    const entries = redline.entries.slice(stretch.start, stretch.end);
    if (stretch.folded) {
      const words = describeStretch(redline, stretch, language, citing);
      return [{ type: "unchanged", words, entries }];
    }
    return entries.map((entry, offset) => ({
      type: "entry",
      entry,
      after: after?.get(stretch.start + offset) ?? [],
    }));
  });
  return { type: "redline", redline, passages, language };
}
